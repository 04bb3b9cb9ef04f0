package org.msgames.solver.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * How much an analysis may spend.
 *
 * @param tries the most runs of agents on which one claim is tried
 * @param spelledOut the most entries into which one level's {@code mates} or {@code others} are spelled out
 * @param denseAgents the most agents for which the monotonicity test forms the flat matrix
 * @param work the most entries that one power iteration visits in all
 */
record Effort(long tries, long spelledOut, int denseAgents, double work, BooleanSupplier cancelled) {
    static Effort full(BooleanSupplier cancelled) {
        return new Effort(Long.MAX_VALUE, 1 << 22, 2000, 2e9, cancelled);
    }

    static Effort slight() {
        return new Effort(1100, 1 << 13, 100, 2e6, () -> false);
    }

    /** Every claim is tried once, on all agents together. */
    static Effort hullsOnly() {
        return new Effort(1, 0, 0, 0, () -> false);
    }

    void poll() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
