/** Proves concavity, uniqueness and convergence from bounds over the whole of the action sets. */
@NullMarked
package org.msgames.solver.analysis;

import org.jspecify.annotations.NullMarked;
