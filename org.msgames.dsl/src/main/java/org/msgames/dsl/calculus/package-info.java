/** Differentiates and rearranges the intermediate form. */
@NullMarked
package org.msgames.dsl.calculus;

import org.jspecify.annotations.NullMarked;
