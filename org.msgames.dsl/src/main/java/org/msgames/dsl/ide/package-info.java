/** The editor services, for Eclipse and the language server alike. */
@NullMarked
package org.msgames.dsl.ide;

import org.jspecify.annotations.NullMarked;
