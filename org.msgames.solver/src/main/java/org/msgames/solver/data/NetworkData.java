package org.msgames.solver.data;

/**
 * A network in compressed sparse rows: member i's neighbours are {@code target[start[i]]} up to but not including
 * {@code target[start[i + 1]]}, in rising order, with no repeat and no self-loop. Nothing writes to the arrays.
 */
@SuppressWarnings("ArrayRecordComponent")
public record NetworkData(int[] start, int[] target, double[] weight) {
    public int edgeCount() {
        return start[start.length - 1];
    }
}
