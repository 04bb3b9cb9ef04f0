package org.msgames.solver.engine;

import org.jspecify.annotations.Nullable;
import org.msgames.solver.Status;

/** Decides when an iteration that has not come to rest is to be given up. */
@FunctionalInterface
interface Watch {
    /** Why to stop after a step that found the profile at that distance from rest; null to go on. */
    @Nullable
    Status after(double distance, double scale);

    /** The length of the cycle found, or 0. */
    default int period() {
        return 0;
    }

    /** Why the iteration failed, if it is still going when the iterations are spent. */
    default Status atLimit() {
        return Status.LIMIT;
    }

    /** Allows that many steps. */
    static Watch steps(int most) {
        int[] taken = {0};
        return (distance, scale) ->
                !Double.isFinite(distance) ? Status.DIVERGED : ++taken[0] >= most ? Status.LIMIT : null;
    }
}
