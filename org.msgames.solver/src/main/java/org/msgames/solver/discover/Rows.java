package org.msgames.solver.discover;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.msgames.solver.data.NetworkData;

/** Builds a network row by row. The caller gives each row's targets in rising order. */
final class Rows {
    private final int[] start;
    private int[] target = new int[4];
    private double[] weight = new double[4];
    private int rows;
    private int edges;

    Rows(int size) {
        start = new int[size + 1];
    }

    void add(int to, double value) {
        if (edges == target.length) {
            target = Arrays.copyOf(target, edges + edges / 2);
            weight = Arrays.copyOf(weight, target.length);
        }
        target[edges] = to;
        weight[edges++] = value;
    }

    void endRow() {
        start[++rows] = edges;
    }

    NetworkData build() {
        return new NetworkData(start, Arrays.copyOf(target, edges), Arrays.copyOf(weight, edges));
    }

    static NetworkData transposed(NetworkData network) {
        int size = network.start().length - 1;
        int[] start = new int[size + 1];
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            start[network.target()[edge] + 1]++;
        }
        for (int row = 0; row < size; row++) {
            start[row + 1] += start[row];
        }
        int[] next = start.clone();
        int[] target = new int[network.edgeCount()];
        double[] weight = new double[target.length];
        for (int from = 0; from < size; from++) {
            for (int edge = network.start()[from]; edge < network.start()[from + 1]; edge++) {
                int slot = next[network.target()[edge]]++;
                target[slot] = from;
                weight[slot] = network.weight()[edge];
            }
        }
        return new NetworkData(start, target, weight);
    }

    /** The edges whose weight passes the test. */
    static NetworkData filtered(NetworkData network, DoublePredicate keep) {
        if (Arrays.stream(network.weight(), 0, network.edgeCount()).allMatch(keep)) {
            return network;
        }
        int size = network.start().length - 1;
        Rows rows = new Rows(size);
        for (int from = 0; from < size; from++) {
            for (int edge = network.start()[from]; edge < network.start()[from + 1]; edge++) {
                if (keep.test(network.weight()[edge])) {
                    rows.add(network.target()[edge], network.weight()[edge]);
                }
            }
            rows.endRow();
        }
        return rows.build();
    }

    static NetworkData unweighted(NetworkData network) {
        double[] ones = new double[network.edgeCount()];
        Arrays.fill(ones, 1);
        return new NetworkData(network.start(), network.target(), ones);
    }

    /** NaN where there is no such edge. */
    static double weight(NetworkData network, int from, int to) {
        int edge = Arrays.binarySearch(network.target(), network.start()[from], network.start()[from + 1], to);
        return edge < 0 ? Double.NaN : network.weight()[edge];
    }
}
