package org.msgames.solver.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.msgames.solver.Status;
import org.msgames.solver.data.ActionSets;

/**
 * Newton's method on all first-order conditions at once (Josephy, 1979). Each step solves the linearised game, bounds
 * and all, by an active-set method over GMRES. It does not care whether best responses are stable, so it solves games
 * on which they spiral or crawl.
 */
final class Newton implements Iteration {
    private static final int MOST_ACTIVE_SETS = 25;
    private static final int MOST_PRODUCTS = 120;
    private static final int MOST_PRODUCTS_IN_STEP = 120;
    private static final double LINEAR_TOLERANCE = 1e-3;
    /** A linear system that keeps this share of its residual has no solution worth choosing sides by. */
    private static final double SINGULAR = 0.1;

    private static final int MOST_FRUITLESS_PASSES = 200;
    private static final int MOST_HALVINGS = 8;
    private static final int WINDOW = 10;

    /** Full steps often raise the residual on the way to the answer, so this many may before they are shortened. */
    private static final int BOLD_STEPS = 4;

    private final Run run;
    private final ActionSets sets;
    private final double[] actions;
    private final Jacobian jacobian;
    private final Gmres gmres;
    private final double[] softness;
    private final double[] step;
    private final double[] predicted;
    private final double[] right;
    private final double[] correction;
    private final double[] best;
    private final byte[] sides;
    private double distance;
    private double merit;
    private double bestMerit;
    private double halvedMerit = Double.POSITIVE_INFINITY;
    private int halvedAt;
    private int sinceBest;
    private boolean cautious;
    private boolean begun;

    private Newton(Run run) {
        this.run = run;
        halvedAt = run.iterations();
        sets = run.profile().data().actions();
        actions = run.profile().actions(0);
        int size = actions.length;
        jacobian = new Jacobian(run);
        gmres = new Gmres(size, size > 2_000_000 ? 8 : size > 200_000 ? 20 : 100);
        softness = new double[size];
        step = new double[size];
        predicted = new double[size];
        right = new double[size];
        correction = new double[size];
        best = new double[size];
        sides = new byte[size];
    }

    static Status solve(Run run) {
        return run.drive(new Newton(run), new Stall(WINDOW));
    }

    @Override
    public double step() {
        if (!begun) {
            begun = true;
            measure();
            keepAsBest();
            return distance;
        } else if (run.iterations() - halvedAt > MOST_FRUITLESS_PASSES) {
            return Double.NaN;
        } else if (sinceBest > BOLD_STEPS && !cautious) {
            cautious = true;
            System.arraycopy(best, 0, actions, 0, best.length);
            measure();
            jacobian.count(distance);
        }
        solveLinearGame();
        double[] from = correction;
        System.arraycopy(jacobian.point(), 0, from, 0, from.length);
        double meritBefore = merit;
        double distanceBefore = distance;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            double share = Math.scalb(1.0, -halvings);
            for (int agent = 0; agent < actions.length; agent++) {
                actions[agent] = clip(agent, from[agent] + share * step[agent]);
            }
            measure();
            if (cautious ? merit < meritBefore : Double.isFinite(merit)) {
                sinceBest++;
                if (merit < bestMerit) {
                    keepAsBest();
                }
                return distance;
            }
            jacobian.count(distanceBefore);
        }
        System.arraycopy(best, 0, actions, 0, best.length);
        return Double.NaN;
    }

    private void keepAsBest() {
        if (merit <= 0.5 * halvedMerit) {
            halvedMerit = merit;
            halvedAt = run.iterations();
        }
        bestMerit = merit;
        sinceBest = 0;
        System.arraycopy(actions, 0, best, 0, best.length);
    }

    private double clip(int agent, double x) {
        return Ascent.clip(x, sets.lower().get(agent), sets.upper().get(agent));
    }

    /** Finds how far each agent is from its own Newton point: the natural residual. */
    private void measure() {
        jacobian.moveHere();
        double[] curvatures = jacobian.curvatures();
        double sum = 0;
        int curved = 0;
        for (double curvature : curvatures) {
            sum += Double.isFinite(curvature) ? Math.abs(curvature) : 0;
            curved += Double.isFinite(curvature) && curvature != 0 ? 1 : 0;
        }
        double usual = curved == 0 ? 1 : curved / sum;
        for (int agent = 0; agent < actions.length; agent++) {
            double own = 1 / Math.abs(curvatures[agent]);
            softness[agent] = own > 0 && Double.isFinite(own) ? own : usual;
            right[agent] = clip(agent, actions[agent] + softness[agent] * jacobian.slopes()[agent]) - actions[agent];
        }
        distance = Vectors.largest(right);
        merit = Math.sqrt(Vectors.dot(right, right));
        jacobian.report(distance);
    }

    private void solveLinearGame() {
        Arrays.fill(step, 0);
        System.arraycopy(jacobian.slopes(), 0, predicted, 0, predicted.length);
        int passesBefore = run.iterations();
        chooseSides();
        Set<Integer> tried = new HashSet<>(Set.of(Arrays.hashCode(sides)));
        for (int round = 0;
                round < MOST_ACTIVE_SETS && run.iterations() - passesBefore < MOST_PRODUCTS_IN_STEP;
                round++) {
            double left = gmres.solve(this::product, right, correction, LINEAR_TOLERANCE, MOST_PRODUCTS);
            Vectors.addScaled(step, 1, correction);
            if (left > SINGULAR) {
                return;
            }
            jacobian.apply(correction, right);
            Vectors.addScaled(predicted, 1, right);
            // Sides that have come up before mean a cycle, as where the linearised game is unstable.
            if (!chooseSides() || !tried.add(Arrays.hashCode(sides))) {
                return;
            }
        }
    }

    /** Holds at a bound each agent that the linearised game pushes past it. True if any has changed sides. */
    private boolean chooseSides() {
        boolean changed = false;
        for (int agent = 0; agent < sides.length; agent++) {
            double at = jacobian.point()[agent] + step[agent];
            double aim = at + softness[agent] * predicted[agent];
            double reached = clip(agent, aim);
            byte side = (byte) Double.compare(aim + 0.0, reached + 0.0);
            changed |= side != sides[agent];
            sides[agent] = side;
            right[agent] = reached - at;
        }
        return changed;
    }

    private void product(double[] in, double[] out) {
        jacobian.apply(in, out);
        for (int agent = 0; agent < out.length; agent++) {
            out[agent] = sides[agent] == 0 ? -softness[agent] * out[agent] : in[agent];
        }
    }
}
