package org.msgames.solver.engine;

import java.util.List;
import org.msgames.solver.data.Column;
import org.msgames.solver.data.NetworkData;

/**
 * A sweep over a group of plain agents just before they aim, with the pull from above held fixed. The two then share
 * one reading of the group's edges from memory. Agents move in place, so no edge may leave its segment.
 */
final class InnerSweep {
    /** A level with fewer tasks stays in the cache anyway. */
    private static final int LEAST_TASKS = 32;

    private final Segments segments;
    private final List<NetworkData> networks;
    private final Aims aims;
    private final double[] largest;
    private volatile boolean leaks;

    /** By segment: what the sweep has added to the group's aggregate. */
    final double[] moved;

    InnerSweep(Aims aims, List<NetworkData> networks) {
        this.aims = aims;
        this.networks = networks;
        segments = aims.segments;
        largest = new double[segments.count()];
        moved = new double[segments.count()];
    }

    /** Looks for an edge that leaves the segment, which costs little just after a pass has read them. */
    void inspect(int segment) {
        for (int index = 0; index < networks.size() && isSuitable(); index++) {
            if (!networks.get(index).staysWithin(segments.start(segment), segments.start(segment + 1))) {
                leaks = true;
            }
        }
    }

    /** Whether it would pay and, once all segments are inspected, is sound. */
    boolean isSuitable() {
        return !leaks && segments.tasks() >= LEAST_TASKS;
    }

    /** The largest move. */
    double distance() {
        return Vectors.largest(largest);
    }

    /** Before the runs of a segment respond. */
    void clear(int segment) {
        moved[segment] = 0;
        largest[segment] = 0;
    }

    /** An agent with no Newton point stays put, and its aim then deals with it. */
    void respond(int segment, double pulled, int first, int end, double[] slopes, double[] curvatures) {
        double[] actions = aims.actions;
        Column lower = aims.lower;
        Column upper = aims.upper;
        boolean sameBounds = lower.isConstant() && upper.isConstant();
        double low = lower.get(first);
        double high = upper.get(first);
        double sum = 0;
        double most = largest[segment];
        for (int agent = first; agent < end; agent++) {
            double x = actions[agent];
            double curvature = curvatures[agent - first];
            double aim = x - (slopes[agent - first] + pulled) / curvature;
            double next =
                    sameBounds ? Ascent.clip(aim, low, high) : Ascent.clip(aim, lower.get(agent), upper.get(agent));
            double size = Math.abs(next - x);
            if (curvature < 0 && size < Double.POSITIVE_INFINITY) {
                actions[agent] = next;
                sum += next - x;
                if (size > most) {
                    most = size;
                }
            }
        }
        largest[segment] = most;
        moved[segment] += aims.links[segment] * sum;
    }
}
