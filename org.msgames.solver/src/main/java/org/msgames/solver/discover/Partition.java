package org.msgames.solver.discover;

import java.util.Arrays;

/**
 * Members sorted into groups. Groups are numbered in the order of their first members.
 *
 * @param group by member
 * @param members by group, in rising order
 */
@SuppressWarnings("ArrayRecordComponent")
record Partition(int[] group, int[][] members) {
    /** Members with the same label, which is not negative, share a group. */
    static Partition of(int[] labels) {
        int[] numbers = new int[Arrays.stream(labels).max().orElse(0) + 1];
        Arrays.fill(numbers, -1);
        int[] group = new int[labels.length];
        int[] sizes = new int[labels.length];
        int count = 0;
        for (int member = 0; member < labels.length; member++) {
            if (numbers[labels[member]] < 0) {
                numbers[labels[member]] = count++;
            }
            group[member] = numbers[labels[member]];
            sizes[group[member]]++;
        }
        int[][] members = new int[count][];
        Arrays.setAll(members, index -> new int[sizes[index]]);
        for (int member = labels.length - 1; member >= 0; member--) {
            members[group[member]][--sizes[group[member]]] = member;
        }
        return new Partition(group, members);
    }

    int count() {
        return members.length;
    }
}
