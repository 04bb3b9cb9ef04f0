package org.msgames.solver.runtime;

/**
 * The exponential, to within a few units in the last place. HotSpot inlines it into a loop, where {@link Math#exp} is a
 * call that costs twice as much. It splits x into k steps of ln 2 / 256, looked up, and a rest for a short series.
 */
final class QuickExp {
    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double STEPS_IN_ONE = STEPS / 0x1.62e42fefa39efp-1;
    /** A step in two parts, the first so short that its product with any k is exact. */
    private static final double STEP_HEAD = 0x1.62e42feep-1 / STEPS;

    private static final double STEP_TAIL = 0x1.a39ef35793c76p-33 / STEPS;
    /** Adding this rounds to a whole number, and leaves it in the low bits. */
    private static final double ROUNDER = 0x1.8p52;
    /** Within this, the result is a normal number. */
    private static final double RANGE = 700;

    private static final long[] POWERS_OF_TWO = new long[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            POWERS_OF_TWO[step] = Double.doubleToRawLongBits(Math.pow(2, (double) step / STEPS));
        }
    }

    private QuickExp() {}

    static double of(double x) {
        if (!(Math.abs(x) < RANGE)) {
            return Math.exp(x);
        }
        double rounded = x * STEPS_IN_ONE + ROUNDER;
        long k = Double.doubleToRawLongBits(rounded);
        double steps = rounded - ROUNDER;
        double rest = x - steps * STEP_HEAD - steps * STEP_TAIL;
        double power = Double.longBitsToDouble(POWERS_OF_TWO[(int) k & (STEPS - 1)] + (k >> STEP_BITS << 52));
        return power + power * (rest + rest * rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24))));
    }
}
