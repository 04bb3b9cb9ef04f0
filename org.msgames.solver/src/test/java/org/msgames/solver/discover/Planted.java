package org.msgames.solver.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.msgames.solver.data.NetworkData;

/** A random hierarchy with unequal groups, flattened, with its agents shuffled. */
final class Planted {
    /** By level above the agents, then by agent. */
    final int[][] groups;

    final double[][] weights;

    /** The edges of all levels, before flattening. */
    int edges;

    private final Random random;

    /** Groups on every level are joined in a ring and at random, so that no other grouping fits as well. */
    Planted(Random random, int levels, int largest, double innerDensity, boolean weighted) {
        this.random = random;
        List<List<List<Integer>>> sizes = new ArrayList<>();
        int count = 3 + random.nextInt(4);
        sizes.add(List.of(IntStream.range(0, count).boxed().toList()));
        for (int level = levels - 1; level >= 1; level--) {
            List<List<Integer>> members = new ArrayList<>();
            int next = 0;
            for (int group = 0; group < count; group++) {
                int size = level == 1 ? 1 + random.nextInt(largest) + (group % 4 == 3 ? 0 : 2) : 2 + random.nextInt(4);
                members.add(IntStream.range(next, next + size).boxed().toList());
                next += size;
            }
            sizes.add(0, members);
            count = next;
        }
        weights = new double[count][count];
        groups = new int[levels - 1][count];
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(shuffled, random);
        List<List<Integer>> beneath = shuffled.stream().map(List::of).toList();
        for (int level = 0; level < levels; level++) {
            List<List<Integer>> above = new ArrayList<>();
            for (List<Integer> members : sizes.get(level)) {
                List<List<Integer>> units = members.stream().map(beneath::get).toList();
                link(units, level == 0 ? innerDensity : random.nextDouble(), level > 0, weighted || level > 0);
                List<Integer> agents = units.stream().flatMap(List::stream).toList();
                for (int k = 0; level < groups.length && k < agents.size(); k++) {
                    groups[level][agents.get(k)] = above.size();
                }
                above.add(agents);
            }
            beneath = above;
        }
    }

    private void link(List<List<Integer>> units, double density, boolean ring, boolean weighted) {
        for (int from = 0; from < units.size(); from++) {
            for (int to = 0; to < units.size(); to++) {
                if (from != to && ((ring && to == (from + 1) % units.size()) || random.nextDouble() < density)) {
                    double weight = weighted ? (random.nextInt(4) == 0 ? -1 : 1) * (0.05 + random.nextDouble()) : 1;
                    for (int a : units.get(from)) {
                        for (int b : units.get(to)) {
                            weights[a][b] = weight;
                        }
                    }
                    edges++;
                }
            }
        }
    }

    int size() {
        return weights.length;
    }

    NetworkData network(DoubleUnaryOperator noise) {
        return network(weights, noise);
    }

    static NetworkData network(double[][] weights, DoubleUnaryOperator noise) {
        Rows rows = new Rows(weights.length);
        for (double[] row : weights) {
            for (int to = 0; to < row.length; to++) {
                if (row[to] != 0) {
                    rows.add(to, noise.applyAsDouble(row[to]));
                }
            }
            rows.endRow();
        }
        return rows.build();
    }

    List<Set<Set<Integer>>> levels() {
        return Arrays.stream(groups).map(Planted::sets).toList();
    }

    static Set<Set<Integer>> sets(int[] groupByAgent) {
        return Set.copyOf(IntStream.range(0, groupByAgent.length)
                .boxed()
                .collect(Collectors.groupingBy(agent -> groupByAgent[agent], Collectors.toSet()))
                .values());
    }
}
