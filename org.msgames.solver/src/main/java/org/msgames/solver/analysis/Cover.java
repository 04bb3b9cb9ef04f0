package org.msgames.solver.analysis;

import java.util.BitSet;

/** Proves a claim for all agents at once from the hulls of their values, and for ever shorter runs where that fails. */
abstract class Cover {
    private static final int PARTS = 32;

    private long budget;
    private boolean stopsAtFailure;

    /** Whether the claim is proved for every agent from {@code from} to before {@code to}. */
    abstract boolean holds(int from, int to);

    /** The agents for whom the claim is proved within so many tries. */
    final BitSet proved(int agents, long tries) {
        return run(agents, tries, false);
    }

    /** The first agent for whom the claim is not proved within so many tries, or -1. */
    final int firstFailure(int agents, long tries) {
        int failure = run(agents, tries, true).nextClearBit(0);
        return failure < agents ? failure : -1;
    }

    private BitSet run(int agents, long tries, boolean stops) {
        budget = tries;
        stopsAtFailure = stops;
        BitSet proved = new BitSet(agents);
        if (agents > 0) {
            prove(0, agents, proved);
        }
        return proved;
    }

    private void prove(int from, int to, BitSet proved) {
        if (budget-- > 0 && holds(from, to)) {
            proved.set(from, to);
        } else if (to - from > 1) {
            int step = (to - from - 1) / PARTS + 1;
            for (int first = from; first < to && budget > 0; first += step) {
                prove(first, Math.min(to, first + step), proved);
            }
        } else if (stopsAtFailure) {
            budget = 0;
        }
    }
}
