package org.msgames.solver.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a Matrix Market file, sparse or dense. Its members are 1, 2 and so on. */
final class MatrixMarket {
    private final LineReader lines;
    private final GraphBuilder graph;
    private final List<String> banner;

    private MatrixMarket(LineReader lines, GraphBuilder graph, List<String> banner) {
        this.lines = lines;
        this.graph = graph;
        this.banner = banner;
    }

    static void read(LineReader lines, GraphBuilder graph) throws IOException {
        String first = "";
        while (first != null && first.isBlank()) {
            first = lines.next();
        }
        new MatrixMarket(
                        lines,
                        graph,
                        List.of(String.valueOf(first).toLowerCase(Locale.ROOT).split("\\s+")))
                .read();
    }

    private void read() throws IOException {
        boolean sparse = banner.contains("coordinate");
        boolean skew = banner.contains("skew-symmetric");
        boolean symmetric = banner.contains("symmetric");
        if (banner.contains("complex")
                || !(sparse || banner.contains("array"))
                || !(skew || symmetric || banner.contains("general"))) {
            throw graph.fault(
                    lines.number(),
                    "expected a real, integer or pattern matrix, as coordinate or array, and general, symmetric or skew-symmetric");
        }
        Row sizes = next();
        long size = whole(sizes, 0, Long.MAX_VALUE);
        if (size != whole(sizes, 1, Long.MAX_VALUE)) {
            throw graph.fault(
                    sizes.line(),
                    "the matrix is not square: it has " + size + " rows and " + sizes.cell(1) + " columns");
        }
        graph.expectNodes(sizes.line(), (double) size);
        for (int node = 1; node <= size; node++) {
            graph.node(sizes.line(), Integer.toString(node), Map.of());
        }
        if (sparse) {
            for (long left = sizes.cell(2).equals("0") ? 0 : whole(sizes, 2, Long.MAX_VALUE); left > 0; left--) {
                Row row = entry();
                add(
                        row.line(),
                        whole(row, 0, size),
                        whole(row, 1, size),
                        banner.contains("pattern") ? "1" : row.cell(2));
            }
        }
        // A dense matrix goes by columns; a symmetric one gives only its lower half.
        for (long column = 1; column <= size && !sparse; column++) {
            for (long index = skew ? column + 1 : symmetric ? column : 1; index <= size; index++) {
                Row row = entry();
                add(row.line(), index, column, row.cell(0));
            }
        }
        if (next().width() > 0) {
            throw graph.fault(lines.number(), "the file has more entries than line " + sizes.line() + " says");
        }
    }

    private void add(int line, long row, long column, String value) {
        if (value.isEmpty()) {
            throw graph.fault(line, "this entry's value is missing; the file may be truncated");
        } else if (!value.matches("[-+]?0+(\\.0*)?([eE][-+]?\\d+)?")) {
            graph.edge(
                    line,
                    Long.toString(row),
                    Long.toString(column),
                    banner.contains("symmetric"),
                    Map.of("weight", value));
            if (banner.contains("skew-symmetric")) {
                String negated = value.startsWith("-") ? value.substring(1) : "-" + value.replaceFirst("^\\+", "");
                graph.edge(line, Long.toString(column), Long.toString(row), false, Map.of("weight", negated));
            }
        }
    }

    private Row entry() throws IOException {
        Row row = next();
        if (row.width() == 0) {
            throw graph.fault(lines.number(), "the file has fewer entries than its size line says; it is truncated");
        }
        return row;
    }

    /** Empty at the file's end. */
    private Row next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank() && !line.stripLeading().startsWith("%")) {
                return Row.of(lines.number(), List.of(line.strip().split("\\s+")));
            }
        }
        return Row.of(lines.number(), List.of());
    }

    private long whole(Row row, int column, long most) {
        long value = row.cell(column).matches("\\d{1,18}") ? Long.parseLong(row.cell(column)) : 0;
        if (value < 1 || value > most) {
            throw graph.fault(
                    row.line(),
                    "expected a whole number from 1" + (most == Long.MAX_VALUE ? "" : " to " + most) + ", but found "
                            + CellText.quoted(row.cell(column)));
        }
        return value;
    }
}
