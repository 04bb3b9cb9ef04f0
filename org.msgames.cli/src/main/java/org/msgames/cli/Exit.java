package org.msgames.cli;

import org.msgames.solver.Status;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int NO_EQUILIBRIUM = 1;
    static final int BAD_INPUT = 2;
    /** Out of memory, or a fault of ours. */
    static final int FAULT = 3;

    private Exit() {}

    static int of(Status status) {
        return status == Status.EQUILIBRIUM ? DONE : NO_EQUILIBRIUM;
    }
}
