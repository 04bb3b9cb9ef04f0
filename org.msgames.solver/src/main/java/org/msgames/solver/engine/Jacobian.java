package org.msgames.solver.engine;

import java.util.Arrays;
import org.msgames.solver.data.ActionSets;

/** All agents' slopes, and how they change with the actions, by finite differences that never leave the action sets. */
final class Jacobian {
    private final Run run;
    private final Profile profile;
    private final ActionSets sets;
    private final double[] actions;
    private final double[] point;
    private final double[] slopes;
    private final double[] curvatures;
    private final double[] behind;
    private double largest;
    private double total;
    private double reportedDistance;

    Jacobian(Run run) {
        this.run = run;
        profile = run.profile();
        sets = profile.data().actions();
        actions = profile.actions(0);
        point = new double[actions.length];
        slopes = new double[actions.length];
        curvatures = new double[actions.length];
        behind = new double[actions.length];
    }

    double[] point() {
        return point;
    }

    double[] slopes() {
        return slopes;
    }

    double[] curvatures() {
        return curvatures;
    }

    /** Linearises at the profile's actions. */
    void moveHere() {
        System.arraycopy(actions, 0, point, 0, point.length);
        largest = Vectors.largest(point);
        total = Vectors.sumOfSizes(point);
        evaluate(slopes, true);
    }

    /** Says how far the point is from rest, which the passes made for it are counted with. */
    void report(double distance) {
        reportedDistance = distance;
    }

    void count(double distance) {
        run.countExtra(distance, largest > 0 ? largest : distance);
    }

    /** The change of the slopes along a direction. It leaves the profile's actions a hair from the point. */
    void apply(double[] direction, double[] out) {
        double reach = largest > 0
                ? 1e-6 * Math.min(largest / Vectors.largest(direction), total / Vectors.sumOfSizes(direction))
                : 1e-6 * reportedDistance / Vectors.largest(direction);
        if (!Double.isFinite(reach)) {
            Arrays.fill(out, 0);
            return;
        }
        // Agents with no room ahead step back instead, in a pass of their own.
        boolean blocked = displace(direction, reach, true);
        evaluate(out, false);
        count(reportedDistance);
        if (blocked) {
            displace(direction, reach, false);
            evaluate(behind, false);
            count(reportedDistance);
        }
        double[] from = blocked ? behind : slopes;
        for (int agent = 0; agent < out.length; agent++) {
            double change = (out[agent] - from[agent]) / reach;
            out[agent] = Double.isFinite(change) ? change : 0;
        }
    }

    private boolean displace(double[] direction, double reach, boolean ahead) {
        boolean blocked = false;
        for (int agent = 0; agent < point.length; agent++) {
            double lower = sets.lower().get(agent);
            double upper = sets.upper().get(agent);
            double step = reach * direction[agent];
            boolean hasRoom = point[agent] + step >= lower && point[agent] + step <= upper;
            blocked |= !hasRoom;
            actions[agent] =
                    hasRoom != ahead ? point[agent] : Ascent.clip(point[agent] + (ahead ? step : -step), lower, upper);
        }
        return blocked;
    }

    private void evaluate(double[] out, boolean withCurvatures) {
        profile.refresh();
        profile.forEach(0, (cursor, chunk, from, to) -> {
            for (int agent = from; agent < to; agent++) {
                cursor.moveTo(0, agent);
                out[agent] = cursor.payoffs().slope(actions[agent]);
                if (withCurvatures) {
                    curvatures[agent] = cursor.payoffs().curvature;
                }
            }
            // What each pass brings with it in differences, scaling and Gram-Schmidt, at the least.
            cursor.payoffs().flops += 10L * (to - from);
        });
    }
}
