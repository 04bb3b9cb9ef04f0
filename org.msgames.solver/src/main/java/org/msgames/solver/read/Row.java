package org.msgames.solver.read;

import java.util.BitSet;
import java.util.List;

/**
 * One line of a table, without padding and without the empty cells at its end.
 *
 * @param exact the cells that were quoted, or come from a format that has types: they are taken as they stand
 */
record Row(int line, List<String> cells, BitSet exact) {
    /** Rows, from the first, as often as asked. */
    @FunctionalInterface
    interface Source {
        void read(Sink sink);

        static Source of(List<Row> rows) {
            return sink -> {
                for (Row row : rows) {
                    if (!sink.accept(row)) {
                        return;
                    }
                }
            };
        }
    }

    /** Takes rows until it answers false. */
    @FunctionalInterface
    interface Sink {
        boolean accept(Row row);
    }

    static Row of(int line, List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return new Row(line, cells.subList(0, width), new BitSet(0));
    }

    int width() {
        return cells.size();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether it begins with a comment's mark, which may also begin an id. */
    boolean isMarked() {
        return !exact.get(0) && (cell(0).startsWith("#") || cell(0).startsWith("%") || cell(0).startsWith("// "));
    }
}
