/** The language's entry points. */
@NullMarked
package org.msgames.dsl;

import org.jspecify.annotations.NullMarked;
