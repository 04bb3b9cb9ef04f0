package org.msgames.solver.analysis;

/** No finite bound was found on a derivative. The message says on which, as a clause for the user. */
final class Unbounded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unbounded(String what) {
        super(what, null, false, false);
    }
}
