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

    /** Whether these consecutive members have no neighbour but one another. */
    public boolean staysWithin(int from, int to) {
        int outside = 0;
        for (int member = from; member < to; member++) {
            if (start[member] < start[member + 1]) {
                outside |= (target[start[member]] - from) | (to - 1 - target[start[member + 1] - 1]);
            }
        }
        return outside >= 0;
    }
}
