/** Positions, tokens and syntax errors. */
@NullMarked
package org.msgames.dsl.syntax;

import org.jspecify.annotations.NullMarked;
