package org.msgames.solver.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.InputException;
import org.msgames.solver.Place;
import org.msgames.solver.Problem;
import org.msgames.solver.outline.Outline.Text;

/**
 * Reads a file as a list of edges.
 *
 * @param unknown says why an id is not the level's; null where the file itself gives the ids
 * @param nodeKey where the level's members are this file's nodes, the column that holds their ids
 */
public record EdgeLists(
        List<Text> columns,
        boolean unweighted,
        IdSet ids,
        @Nullable Function<String, String> unknown,
        @Nullable String nodeKey) {
    public EdgeRows read(Source source, Limits limits) {
        Graph graph = source.graph(limits);
        if (graph == null) {
            List<String> wanted = columns.stream().map(Text::text).toList();
            Sheet sheet = source.sheet(
                    new Header.Clues(wanted, true, unknown != null, id -> unknown != null && ids.indexOf(id) >= 0),
                    limits);
            refuseMatrix(sheet);
            refuseEdgeAsHeader(sheet);
            return read(sheet, false, limits);
        } else if (unknown == null) {
            Wanted nodes = Wanted.newIds(0, ids);
            graph.nodes().read(List.of(nodes), limits);
            KeyColumn.check(graph.nodes(), nodes.indices(), ids);
            return new EdgeLists(columns, unweighted, ids, EdgeLists::notAmongNodes, null)
                    .read(graph.edges(), graph.undirected(), limits);
        }
        NodeNames names = NodeNames.of(graph, ids, nodeKey);
        EdgeRows rows = read(names.edges(), graph.undirected(), limits);
        rows.warnings().addAll(names.warnings());
        return rows;
    }

    private EdgeRows read(Sheet sheet, boolean undirected, Limits limits) {
        List<Problem> warnings = new ArrayList<>();
        int[] chosen = columns.isEmpty()
                ? usualColumns(sheet)
                : columns.stream()
                        .mapToInt(name -> sheet.column(name.text(), name.place()))
                        .toArray();
        if (chosen[0] == chosen[1]) {
            throw new InputException(columns.get(1).place(), "an edge's two ends need different columns");
        }
        List<Wanted> wanted = new ArrayList<>();
        for (int end = 0; end < 2; end++) {
            wanted.add(unknown == null ? Wanted.newIds(chosen[end], ids) : Wanted.knownIds(chosen[end], ids, unknown));
        }
        if (chosen.length > 2 && !unweighted) {
            wanted.add(Wanted.numbers(chosen[2]));
        } else if (!unweighted && columns.isEmpty()) {
            warnOfUnreadNumbers(sheet, chosen, warnings);
        }
        boolean weighted = wanted.size() > 2;
        Directions directions = new Directions(sheet);
        sheet.read(directions.addedTo(wanted), limits);
        warnings.addAll(sheet.warnings());
        if (weighted) {
            warnings.addAll(sheet.warningsOf(chosen[2]));
        }
        if (!sheet.hasHeader() && columns.isEmpty()) {
            warnOfGuesses(sheet, wanted, warnings);
        }
        String used = "; edges from column " + name(sheet, chosen[0]) + " to " + name(sheet, chosen[1])
                + (weighted ? ", weights in " + name(sheet, chosen[2]) : ", weights all 1");
        return directions.applyTo(new EdgeRows(
                wanted.get(0).indices(),
                wanted.get(1).indices(),
                weighted ? wanted.get(2).numbers() : new double[0],
                undirected,
                sheet::place,
                warnings,
                sheet.account() + (sheet.names().isEmpty() ? "" : used)));
    }

    static String notAmongNodes(String id) {
        return "this edge names " + CellText.quoted(id) + ", which is not among the file's nodes";
    }

    private static String name(Sheet sheet, int column) {
        return CellText.quoted(column < sheet.names().size() ? sheet.names().get(column) : "");
    }

    private static int[] usualColumns(Sheet sheet) {
        int width = sheet.names().size();
        if (width < 2) {
            throw new InputException(
                    Place.inFile(
                            sheet.file,
                            sheet.sample.isEmpty() ? 0 : sheet.sample.get(0).line()),
                    width == 1
                            ? "an edge list needs two columns, and this has one; separate them by commas, semicolons, tabs or spaces"
                            : "this file is empty; a network with no edges is written { }, or as a header alone");
        } else if (!sheet.hasHeader()) {
            return width > 2 ? new int[] {0, 1, 2} : new int[] {0, 1};
        }
        int from = firstOf(sheet, Header.FROM_WORDS);
        int to = firstOf(sheet, Header.TO_WORDS);
        int weight = firstOf(sheet, List.of("weight", "weights"));
        int[] free = IntStream.range(width > 2 && sheet.names().get(0).isEmpty() ? 1 : 0, width)
                .filter(column -> column != from && column != to && column != weight)
                .toArray();
        if (free.length < (from < 0 ? 1 : 0) + (to < 0 ? 1 : 0)) {
            throw new InputException(
                    sheet.headerPlace(),
                    "which columns hold an edge's ends is not clear; name them source and target, or write columns \"FROM\", \"TO\" in the model");
        }
        int first = from >= 0 ? from : free[0];
        int second = to >= 0 ? to : free[from >= 0 ? 0 : 1];
        return weight < 0 ? new int[] {first, second} : new int[] {first, second, weight};
    }

    private static int firstOf(Sheet sheet, List<String> names) {
        return names.stream()
                .mapToInt(sheet::find)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static void warnOfUnreadNumbers(Sheet sheet, int[] chosen, List<Problem> warnings) {

        for (int column = 0; column < sheet.names().size(); column++) {
            String name = sheet.names().get(column);
            if (column != chosen[0]
                    && column != chosen[1]
                    && !name.isEmpty()
                    && !name.equalsIgnoreCase("id")
                    && CellText.isNumeric(sheet.firstValue(column))) {
                warnings.add(Problem.warning(
                        sheet.headerPlace(),
                        "every weight is 1, as no column is named 'weight'; to use " + CellText.quoted(name)
                                + " write columns \"" + sheet.names().get(chosen[0]) + "\", \""
                                + sheet.names().get(chosen[1]) + "\", \"" + name
                                + "\" in the model, or else write unweighted"));
                return;
            }
        }
    }

    private void warnOfGuesses(Sheet sheet, List<Wanted> wanted, List<Problem> warnings) {
        if (wanted.size() > 2 && sheet.names().size() > 3) {
            warnings.add(Problem.warning(
                    sheet.place(0),
                    "these lines have " + sheet.names().size() + " cells and no header, and only three are read; if"
                            + " that is right write columns \"1\", \"2\", \"3\" in the model, and if a comma is a"
                            + " decimal mark write a point"));
        }
        int[] from = wanted.get(0).indices();
        int[] to = wanted.get(1).indices();
        // The first row's ids are 0 and 1. Where the other rows share ids and these stand apart, they may be names.
        if (unknown == null
                && wanted.size() == 2
                && from.length > 2
                && ids.size() < 2 * from.length
                && !CellText.isNumeric(ids.get(0))
                && IntStream.range(1, from.length).allMatch(row -> from[row] > 1 && to[row] > 1)) {
            warnings.add(Problem.warning(
                    sheet.place(0),
                    CellText.quoted(ids.get(0)) + " and " + CellText.quoted(ids.get(1))
                            + " occur on no other line, and are read as agents; if this line is a header, write"
                            + " columns \"" + ids.get(0) + "\", \"" + ids.get(1) + "\" in the model, and if not,"
                            + " add the header source, target"));
        }
    }

    /** A first edge whose ids are in the wrong letter case would pass for a header. */
    private void refuseEdgeAsHeader(Sheet sheet) {
        if (unknown != null
                && columns.isEmpty()
                && sheet.hasHeader()
                && sheet.names().size() == 2
                && firstOf(sheet, Header.FROM_WORDS) < 0
                && sheet.names().stream()
                        .allMatch(name -> IntStream.range(0, ids.size())
                                .anyMatch(member -> ids.get(member).equalsIgnoreCase(name)))) {
            throw new InputException(
                    sheet.headerPlace(), unknown.apply(sheet.names().get(0)));
        }
    }

    private void refuseMatrix(Sheet sheet) {
        if (columns.isEmpty() && Matrices.looksLikeOne(sheet.sample)) {
            throw new InputException(
                    Place.inFile(sheet.file, sheet.sample.get(0).line()),
                    "this looks like an adjacency matrix, not a list of edges; write from matrix \"FILE\" in the model"
                            + " (or, if it is a list, name its columns there with columns \"1\", \"2\", \"3\")");
        }
    }
}
