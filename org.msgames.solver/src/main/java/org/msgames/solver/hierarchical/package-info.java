/** SH-BRD and HH-BRD: groups play as agents of their own, tied to their members by penalties and multipliers. */
@NullMarked
package org.msgames.solver.hierarchical;

import org.jspecify.annotations.NullMarked;
