package org.msgames.solver.plot;

import java.util.Arrays;

/**
 * One line of a {@link LinePlot}, with x rising or falling throughout. A missing y leaves a gap.
 *
 * @param low the lower edge of a band around the line; empty, as {@code high} is, where there is none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Series(String name, double[] x, double[] y, double[] low, double[] high) {
    public Series {
        if (x.length != y.length || low.length != high.length || (low.length > 0 && low.length != x.length)) {
            throw new IllegalArgumentException("the arrays of series " + name + " differ in length");
        }
    }

    public static Series of(String name, double[] x, double[] y) {
        return new Series(name, x, y, new double[0], new double[0]);
    }

    /** Values at 1, 2, 3 and so on, such as the residual after each iteration. */
    public static Series steps(String name, double[] y) {
        double[] x = new double[y.length];
        Arrays.setAll(x, index -> index + 1);
        return of(name, x, y);
    }

    public Series withBand(double[] lower, double[] upper) {
        return new Series(name, x, y, lower, upper);
    }

    boolean has(int point) {
        return Double.isFinite(x[point]) && Double.isFinite(y[point]);
    }

    boolean hasBand(int point) {
        return low.length > 0 && has(point) && Double.isFinite(low[point]) && Double.isFinite(high[point]);
    }
}
