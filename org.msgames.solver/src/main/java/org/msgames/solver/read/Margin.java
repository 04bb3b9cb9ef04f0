package org.msgames.solver.read;

import java.util.stream.IntStream;

/** The empty columns to the left of a table that a spreadsheet's user began in column B or later. */
record Margin(int columns) {
    private static final int SAMPLE_ROWS = 20;

    /** A lone cell may be a title, so it does not count. */
    static Margin of(Row.Source rows) {
        int[] least = {Integer.MAX_VALUE};
        int[] seen = {0};
        rows.read(row -> {
            if (row.width() > emptyAtStart(row) + 1 && !Header.isPlainComment(row)) {
                least[0] = Math.min(least[0], emptyAtStart(row));
                seen[0]++;
            }
            return least[0] > 0 && row.line() < SAMPLE_ROWS + DelimitedFile.SAMPLE_LINES && seen[0] < SAMPLE_ROWS;
        });
        return new Margin(seen[0] > 1 ? least[0] : 0);
    }

    Row.Source removeFrom(Row.Source rows) {
        return columns == 0 ? rows : sink -> rows.read(row -> sink.accept(removeFrom(row)));
    }

    private Row removeFrom(Row row) {
        return emptyAtStart(row) < columns
                ? row
                : new Row(
                        row.line(),
                        row.cells().subList(columns, row.width()),
                        row.exact().get(columns, row.width()));
    }

    private static int emptyAtStart(Row row) {
        return (int) IntStream.range(0, row.width())
                .takeWhile(column -> row.cell(column).isEmpty())
                .count();
    }
}
