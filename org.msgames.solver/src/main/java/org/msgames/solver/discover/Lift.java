package org.msgames.solver.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.msgames.solver.data.NetworkData;

/**
 * Moves one network's edges up the levels. All the edges from one group to another become one edge where none is
 * missing and their weights are alike; any others stay where they are. So the result is right whatever the groups.
 */
final class Lift {
    private final Slack slack;
    private final List<NetworkData> byLevel = new ArrayList<>();
    private double largestChange;

    /** The edges not yet placed, with the mean, the least and the greatest of the agents' weights that each stands for. */
    private NetworkData rising;

    private double[] least;
    private double[] greatest;

    /** The agents beneath each member of the level at hand. */
    private int[] populations;

    Lift(NetworkData network, List<Partition> levels, Slack slack) {
        this.slack = slack;
        rising = network;
        least = network.weight();
        greatest = network.weight();
        populations = new int[network.start().length - 1];
        Arrays.fill(populations, 1);
        levels.forEach(this::raise);
        place(new boolean[rising.edgeCount()]);
    }

    /** The network on each level, the agents' first. */
    List<NetworkData> byLevel() {
        return byLevel;
    }

    long edgeCount() {
        return byLevel.stream().mapToLong(NetworkData::edgeCount).sum();
    }

    /** The most by which a weight differs from the one that now stands for it, as a share of that one. */
    double largestChange() {
        return largestChange;
    }

    private void raise(Partition groups) {
        int[] above = new int[groups.count()];
        for (int member = 0; member < populations.length; member++) {
            above[groups.group()[member]] += populations[member];
        }
        Blocks blocks = new Blocks(groups);
        Rows raised = new Rows(groups.count());
        DoubleStream.Builder lows = DoubleStream.builder();
        DoubleStream.Builder highs = DoubleStream.builder();
        boolean[] moved = new boolean[rising.edgeCount()];
        for (int from = 0; from < groups.count(); from++) {
            int[] neighbours = blocks.gather(from);
            for (int to : neighbours) {
                if (blocks.isConstant(from, to)) {
                    raised.add(to, blocks.total[to] / above[from] / above[to]);
                    lows.add(blocks.low[to]);
                    highs.add(blocks.high[to]);
                }
            }
            for (int member : groups.members()[from]) {
                for (int edge = rising.start()[member]; edge < rising.start()[member + 1]; edge++) {
                    moved[edge] = blocks.isConstant(from, groups.group()[rising.target()[edge]]);
                }
            }
            raised.endRow();
            Arrays.stream(neighbours).forEach(to -> blocks.count[to] = 0);
        }
        place(moved);
        rising = raised.build();
        least = lows.build().toArray();
        greatest = highs.build().toArray();
        populations = above;
    }

    /** Leaves the edges that have not moved on the level at hand. */
    private void place(boolean[] moved) {
        Rows rows = new Rows(populations.length);
        for (int from = 0; from < populations.length; from++) {
            for (int edge = rising.start()[from]; edge < rising.start()[from + 1]; edge++) {
                if (!moved[edge]) {
                    double weight = slack.common(least[edge], greatest[edge], rising.weight()[edge]);
                    rows.add(rising.target()[edge], weight);
                    double change = Math.max(greatest[edge] - weight, weight - least[edge]);
                    largestChange = Math.max(largestChange, change == 0 ? 0 : change / Math.abs(weight));
                }
            }
            rows.endRow();
        }
        byLevel.add(rows.build());
    }

    /** The edges from one group, summed up by the group that they lead to. */
    private final class Blocks {
        final Partition groups;
        final int[] count;
        final int[] reached;
        final double[] low;
        final double[] high;
        final double[] total;

        Blocks(Partition groups) {
            this.groups = groups;
            count = new int[groups.count()];
            reached = new int[count.length];
            low = new double[count.length];
            high = new double[count.length];
            total = new double[count.length];
        }

        /** Returns the groups reached, in rising order. */
        int[] gather(int from) {
            int size = 0;
            for (int member : groups.members()[from]) {
                for (int edge = rising.start()[member]; edge < rising.start()[member + 1]; edge++) {
                    int target = rising.target()[edge];
                    int to = groups.group()[target];
                    if (count[to]++ == 0) {
                        reached[size++] = to;
                        low[to] = least[edge];
                        high[to] = greatest[edge];
                        total[to] = 0;
                    }
                    low[to] = Math.min(low[to], least[edge]);
                    high[to] = Math.max(high[to], greatest[edge]);
                    total[to] += rising.weight()[edge] * populations[member] * populations[target];
                }
            }
            Arrays.sort(reached, 0, size);
            return Arrays.copyOf(reached, size);
        }

        /** Never so of a group with itself, as it has no self-loops. */
        boolean isConstant(int from, int to) {
            return count[to] == (long) groups.members()[from].length * groups.members()[to].length
                    && slack.alike(low[to], high[to]);
        }
    }
}
