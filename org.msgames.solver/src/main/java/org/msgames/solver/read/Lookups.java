package org.msgames.solver.read;

/**
 * One column's text ids, looked up many at a time. In a large set each lookup misses the cache three times in turn, and
 * those of different ids can wait together.
 */
final class Lookups {
    private static final int MOST = 64;

    private final IdSet ids;
    private final int[] indices;
    private final int[] rows = new int[MOST];
    private final int[] starts = new int[MOST];
    private final int[] ends = new int[MOST];
    private final int[] hashes = new int[MOST];
    private final int[] scratch = new int[MOST];
    private int count;

    /** The indices are by row. */
    Lookups(IdSet ids, int[] indices) {
        this.ids = ids;
        this.indices = indices;
    }

    /** For an id that is no plain number. False if this or an earlier one is found to be unknown. */
    boolean add(byte[] bytes, int from, int to, int row) {
        rows[count] = row;
        starts[count] = from;
        ends[count] = to;
        hashes[count++] = IdSet.hash(bytes, from, to);
        return count < MOST || finish(bytes);
    }

    /** Stores the indices of the ids that wait. False if one is unknown. */
    boolean finish(byte[] bytes) {
        ids.fetch(hashes, count, scratch);
        int missing = 0;
        for (int at = 0; at < count; at++) {
            indices[rows[at]] = ids.indexOfText(hashes[at], bytes, starts[at], ends[at]);
            missing |= indices[rows[at]];
        }
        count = 0;
        return missing >= 0;
    }
}
