package org.msgames.solver.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.msgames.solver.InputException;
import org.msgames.solver.Place;
import org.msgames.solver.Problem;

/** Gathers the nodes and edges of a graph file, whatever its format. */
final class GraphBuilder {
    private static final int BYTES_IN_CELL = 80;
    private static final int MOST_COLUMNS = 10_000;

    private final Path file;
    private final String format;
    private final Limits limits;
    private final Rows nodes = new Rows(List.of("id"));
    private final Rows edges = new Rows(List.of("source", "target"));
    private final BitSet bothWays = new BitSet();
    private long cells;

    GraphBuilder(Path file, String format, Limits limits) {
        this.file = file;
        this.format = format;
        this.limits = limits;
    }

    InputException fault(int line, String message) {
        return new InputException(Place.inFile(file.toString(), line), message);
    }

    /** For a file that gives their number. */
    void expectNodes(int line, double count) {
        limits.requireCount(
                count, Limits.MOST_MEMBERS, 3 * BYTES_IN_CELL, Place.inFile(file.toString(), line), "nodes");
    }

    void node(int line, String id, Map<String, String> attributes) {
        nodes.add(line, List.of(id), attributes);
    }

    void edge(int line, String source, String target, boolean undirected, Map<String, String> attributes) {
        bothWays.set(edges.rows.size(), undirected);
        edges.add(line, List.of(source, target), attributes);
    }

    /** For a file that says so after its edges. */
    void setUndirected(boolean undirected) {
        bothWays.set(0, edges.rows.size(), undirected);
    }

    /** What a node or an edge has where it gives no value of its own. */
    void byDefault(boolean ofNodes, String attribute, String value) {
        Rows rows = ofNodes ? nodes : edges;
        rows.defaults.put(rows.column(attribute), value);
    }

    Graph build() {
        Map<Integer, List<Problem>> warnings = new HashMap<>();
        edges.columns.forEach((name, column) -> {
            if (name.equalsIgnoreCase("weight") && edges.defaults.putIfAbsent(column, "1") == null) {
                warnings.put(column, warningOfUnweighted(column));
            }
        });
        boolean undirected = bothWays.cardinality() == edges.rows.size();
        for (int edge = bothWays.nextSetBit(0); edge >= 0 && !undirected; edge = bothWays.nextSetBit(edge + 1)) {
            Row row = edges.rows.get(edge);
            List<String> back = new ArrayList<>(row.cells());
            Collections.swap(back, 0, 1);
            edges.rows.add(new Row(row.line(), back, row.exact()));
        }
        Sheet sheet = edges.sheet(format + (undirected ? " edges, undirected" : " edges"));
        sheet.columnWarnings.putAll(warnings);
        return new Graph(nodes.sheet(format + " nodes"), sheet, undirected);
    }

    /** GEXF and Pajek define a missing weight as 1; in the other formats that is only a custom. */
    private List<Problem> warningOfUnweighted(int column) {
        List<Row> bare =
                edges.rows.stream().filter(row -> row.cell(column).isEmpty()).toList();
        return bare.isEmpty() || format.equals("GEXF") || format.equals("Pajek")
                ? List.of()
                : List.of(Problem.warning(
                        Place.inFile(file.toString(), bare.get(0).line()),
                        "this edge" + (bare.size() > 1 ? ", one of " + bare.size() + "," : "")
                                + " has no weight where others have one, and gets 1; give it a weight"));
    }

    private final class Rows {
        private final List<String> keys;
        private final Map<String, Integer> columns = new LinkedHashMap<>();
        private final Map<Integer, String> defaults = new HashMap<>();
        private final List<Row> rows = new ArrayList<>();
        private final BitSet exact = new BitSet();

        Rows(List<String> keys) {
            this.keys = keys;
            keys.forEach(key -> columns.put(key, columns.size()));
            exact.set(0, keys.size());
        }

        /** An attribute cannot take a key's name. */
        int column(String name) {
            if (columns.size() > MOST_COLUMNS) {
                throw fault(0, "this file has more than " + MOST_COLUMNS + " kinds of attribute, which is the limit");
            }
            return columns.computeIfAbsent(keys.contains(name) ? name + "_2" : name, key -> columns.size());
        }

        void add(int line, List<String> ids, Map<String, String> attributes) {
            List<String> row = new ArrayList<>(ids);
            attributes.forEach((name, value) -> set(row, column(name), value));
            rows.add(new Row(line, row, exact));
            cells += row.size() + 1;
            if (rows.size() % 4096 == 0) {
                limits.poll();
                limits.require(
                        (double) cells * BYTES_IN_CELL,
                        Place.inFile(file.toString(), line),
                        "this file, which a delimited edge list would shrink,");
            }
        }

        private void set(List<String> row, int column, String value) {
            row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
            row.set(column, value.strip());
        }

        Sheet sheet(String form) {
            for (Row row : rows) {
                defaults.forEach((column, value) -> {
                    if (row.cell(column).isEmpty()) {
                        set(row.cells(), column, value);
                    }
                });
            }
            return Sheet.typed(file, form, List.copyOf(columns.keySet()), rows);
        }
    }
}
