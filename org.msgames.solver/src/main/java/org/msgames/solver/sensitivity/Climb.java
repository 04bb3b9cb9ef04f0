package org.msgames.solver.sensitivity;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.msgames.solver.engine.Vectors;

/**
 * Gradient ascent within a ball, with the step lengths of Barzilai and Borwein. Where the gradient points out of the
 * ball, it moves along the surface.
 *
 * @param settled whether it ended where no small change helps, and not at its limit of steps or at a failure
 * @param price where the budget binds, the length of the gradient's outward part over the radius; else 0
 */
record Climb(Point top, boolean settled, double price) {
    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 14;
    /** The share of the gradient that may be left along the surface. */
    private static final double STATIONARY = 1e-7;
    /** Gains under this share of the report may be the solver's noise. */
    private static final double NOISE = 1e-11;

    /** Tells {@code reached} of each better point. */
    static Climb from(Point start, double radius, Landscape landscape, Consumer<Point> reached) {
        Point point = start;
        double[] lastChange = point.change();
        double[] lastDirection = new double[lastChange.length];
        double longestGradient = 0;
        double price = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] direction = usable(landscape.gradient(point));
            longestGradient = Math.max(longestGradient, length(direction));
            boolean onSurface = length(point.change()) >= radius * (1 - 1e-12);
            price = onSurface ? Math.max(0, Vectors.dot(direction, point.change())) / (radius * radius) : 0;
            Vectors.addScaled(direction, -price, point.change());
            if (length(direction) <= STATIONARY * (price > 0 ? price * radius : longestGradient)) {
                return new Climb(point, true, price);
            }
            double[] moved = plus(point.change(), -1, lastChange);
            double bend = Vectors.dot(moved, plus(lastDirection, -1, direction));
            double longest = (price > 0 ? 1 : 2) * radius / length(direction);
            double rate =
                    Math.min(longest, bend > 0 ? Vectors.dot(moved, moved) / bend : price > 0 ? 1 / price : longest);
            int failures = landscape.failures;
            Optional<Point> next = better(point, direction, rate, radius, price > 0, landscape);
            if (next.isEmpty()) {
                return new Climb(point, landscape.failures == failures, price);
            }
            lastChange = point.change();
            lastDirection = direction;
            point = next.get();
            reached.accept(point);
        }
        return new Climb(point, false, price);
    }

    private static Optional<Point> better(
            Point point, double[] direction, double firstRate, double radius, boolean onSurface, Landscape landscape) {
        double rate = firstRate;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] change = plus(point.change(), rate, direction);
            if (onSurface || length(change) > radius) {
                change = withLength(change, radius);
            }
            double expected = Vectors.dot(direction, plus(change, -1, point.change()));
            if (!(expected > NOISE * Math.abs(point.score()))) {
                break;
            }
            Optional<Point> next = landscape.at(change, point);
            if (next.isPresent() && next.get().score() - point.score() > 1e-4 * expected) {
                return next;
            }
            rate *= halving < 3 ? 0.5 : 0.25;
        }
        return Optional.empty();
    }

    /** Where some derivatives are infinite, as that of a square root at 0 is, they alone give the direction. */
    private static double[] usable(double[] gradient) {
        boolean infinite = Arrays.stream(gradient).anyMatch(Double::isInfinite);
        return Arrays.stream(gradient)
                .map(value ->
                        Double.isInfinite(value) ? Math.signum(value) : infinite || Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    static double length(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector));
    }

    /** Never longer, so that rounding cannot overspend a budget. */
    static double[] withLength(double[] vector, double length) {
        double[] scaled = vector.clone();
        Vectors.scale(scaled, length * (1 - 1e-13) / length(vector));
        return scaled;
    }

    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        Vectors.addScaled(sum, factor, b);
        return sum;
    }
}
