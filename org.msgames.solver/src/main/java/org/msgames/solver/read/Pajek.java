package org.msgames.solver.read;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a Pajek network. Vertices are keyed by their numbers, since labels need not be distinct. */
final class Pajek {
    private final GraphBuilder graph;
    private final BitSet listed = new BitSet();
    private int vertices;
    private int verticesLine;
    private int matrixRow;

    private Pajek(GraphBuilder graph) {
        this.graph = graph;
    }

    static void read(LineReader lines, GraphBuilder graph) throws IOException {
        Pajek pajek = new Pajek(graph);
        String section = "";
        for (String line = lines.next(); line != null; line = lines.next()) {
            Row row = line.stripLeading().startsWith("%")
                    ? Row.of(0, List.of())
                    : Splitter.SPACES.split(line, lines.number());
            if (row == null) {
                throw graph.fault(
                        lines.number(), "a quote opens on this line and never closes; the file may be truncated");
            } else if (row.cell(0).startsWith("*")) {
                section = row.cell(0).toLowerCase(Locale.ROOT);
                if (!pajek.begin(section, row)) {
                    break;
                }
            } else if (row.width() > 0) {
                pajek.line(section, row);
            }
        }
        if (section.equals("*vertices")) {
            throw graph.fault(lines.number(), "the file ends before any *Edges or *Arcs line; it may be truncated");
        } else if (pajek.matrixRow > 0 && pajek.matrixRow != pajek.vertices) {
            throw graph.fault(
                    lines.number(),
                    "the matrix has " + pajek.matrixRow + " rows for " + pajek.vertices
                            + " vertices; the file may be truncated");
        }
        for (int vertex = pajek.listed.nextClearBit(1);
                vertex <= pajek.vertices;
                vertex = pajek.listed.nextClearBit(vertex + 1)) {
            graph.node(pajek.verticesLine, Integer.toString(vertex), Map.of());
        }
    }

    /** False where the network is over and a project's other parts follow. */
    private boolean begin(String section, Row row) {
        switch (section) {
            case "*network", "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> {}
            case "*vertices" -> {
                if (!row.cell(1).matches("\\d{1,9}") || verticesLine > 0) {
                    throw graph.fault(row.line(), "a file needs one '*Vertices' line, with their number");
                }
                vertices = Integer.parseInt(row.cell(1));
                verticesLine = row.line();
                graph.expectNodes(row.line(), vertices);
            }
            case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
                return false;
            }
            default ->
                throw graph.fault(
                        row.line(),
                        "unknown section " + CellText.quoted(row.cell(0))
                                + "; expected *Vertices, *Edges, *Arcs or *Matrix");
        }
        return true;
    }

    private void line(String section, Row row) {
        boolean undirected = section.startsWith("*edges");
        switch (section) {
            case "*vertices" -> {
                listed.set(Integer.parseInt(vertex(row, 0)));
                graph.node(row.line(), vertex(row, 0), Map.of("label", row.cell(1)));
            }
            case "*edges", "*arcs" -> {
                boolean drawingOnly =
                        row.width() < 3 || (row.width() > 3 && row.cell(2).matches("[a-z]\\w?"));
                graph.edge(
                        row.line(),
                        vertex(row, 0),
                        vertex(row, 1),
                        undirected,
                        Map.of("weight", drawingOnly ? "1" : row.cell(2)));
            }
            case "*edgeslist", "*arcslist" -> {
                for (int column = 1; column < row.width(); column++) {
                    graph.edge(row.line(), vertex(row, 0), vertex(row, column), undirected, Map.of());
                }
            }
            case "*matrix" -> matrixRow(row);
            default -> throw graph.fault(row.line(), "this line stands before '*Vertices'");
        }
    }

    private void matrixRow(Row row) {
        if (row.width() != vertices || ++matrixRow > vertices) {
            throw graph.fault(
                    row.line(), "the matrix is not square: it needs " + vertices + " rows of " + vertices + " values");
        }
        for (int column = 0; column < vertices; column++) {
            if (!row.cell(column).matches("0([.,]0*)?")) {
                graph.edge(
                        row.line(),
                        Integer.toString(matrixRow),
                        Integer.toString(column + 1),
                        false,
                        Map.of("weight", row.cell(column)));
            }
        }
    }

    private String vertex(Row row, int column) {
        int number = row.cell(column).matches("\\d{1,9}") ? Integer.parseInt(row.cell(column)) : 0;
        if (number < 1 || number > vertices) {
            throw graph.fault(
                    row.line(),
                    "expected a vertex from 1 to " + vertices + ", but found "
                            + (row.cell(column).isEmpty()
                                    ? "nothing; the file may be truncated"
                                    : CellText.quoted(row.cell(column))));
        }
        return Integer.toString(number);
    }
}
