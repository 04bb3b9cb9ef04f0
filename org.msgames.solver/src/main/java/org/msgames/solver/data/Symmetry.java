package org.msgames.solver.data;

import java.util.Arrays;

/** Tells the networks that can be written as undirected. */
public final class Symmetry {
    private Symmetry() {}

    /** Whether every edge has a reverse with the very same weight. */
    public static boolean holds(NetworkData network) {
        int[] start = network.start();
        for (int from = 0; from + 1 < start.length; from++) {
            for (int edge = start[from]; edge < start[from + 1]; edge++) {
                int to = network.target()[edge];
                int back = Arrays.binarySearch(network.target(), start[to], start[to + 1], from);
                if (back < 0 || network.weight()[back] != network.weight()[edge]) {
                    return false;
                }
            }
        }
        return true;
    }
}
