/** What the parts of the Eclipse plug-in share. */
@NullMarked
package org.msgames.dsl.ui;

import org.jspecify.annotations.NullMarked;
