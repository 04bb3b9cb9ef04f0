/** Runs several algorithms on one game, side by side. */
@NullMarked
package org.msgames.solver.comparison;

import org.jspecify.annotations.NullMarked;
