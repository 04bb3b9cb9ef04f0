package org.msgames.solver.engine;

import java.util.function.BooleanSupplier;

/** Unwinds a pass over the agents when the run is cancelled or out of time. */
final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Interruption() {
        super(null, null, false, false);
    }

    static void check(BooleanSupplier mustStop) {
        if (mustStop.getAsBoolean()) {
            throw new Interruption();
        }
    }
}
