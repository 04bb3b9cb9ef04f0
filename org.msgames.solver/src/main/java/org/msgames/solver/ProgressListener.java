package org.msgames.solver;

/** Follows a run, and may stop it. */
@FunctionalInterface
public interface ProgressListener {
    ProgressListener NONE = (iteration, residual) -> {};

    /** Called on the solving thread after each iteration, with the largest move over the largest absolute action. */
    void iterated(int iteration, double residual);

    /** Asked often and from any thread. Once true, the run ends with its current point and {@link Status#CANCELLED}. */
    default boolean isCancelled() {
        return false;
    }
}
