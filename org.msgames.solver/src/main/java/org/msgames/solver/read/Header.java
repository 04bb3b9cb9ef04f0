package org.msgames.solver.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where a table's data begins, and what its columns are called.
 *
 * @param names "1", "2" and so on where the table has no header
 * @param line of the header, or 0
 * @param firstLine the first that may hold data
 * @param titles lines of text above the data that are neither comments nor the header
 */
record Header(List<String> names, int line, int firstLine, List<Row> titles) {
    static final Set<String> ID_WORDS =
            Set.of("id", "name", "node", "label", "key", "agent", "member", "node_id", "nodeid");
    static final List<String> FROM_WORDS = List.of(
            "source",
            "from",
            "src",
            "fromnodeid",
            "from_id",
            "source_id",
            "ego",
            "sender",
            "node1",
            "node_1",
            "id1",
            "id_1",
            "v1",
            "var1",
            "origin",
            "tail");
    static final List<String> TO_WORDS = List.of(
            "target",
            "to",
            "dst",
            "dest",
            "tonodeid",
            "to_id",
            "target_id",
            "alter",
            "receiver",
            "recipient",
            "node2",
            "node_2",
            "id2",
            "id_2",
            "v2",
            "var2",
            "destination",
            "head");

    /**
     * What the model says of a table.
     *
     * @param wanted the columns that it names
     * @param knowsIds whether {@code isId} can tell
     */
    record Clues(List<String> wanted, boolean ofEdges, boolean knowsIds, Predicate<String> isId) {
        static Clues ofTable(List<String> wanted) {
            return new Clues(wanted, false, false, id -> false);
        }
    }

    /** From a table's first rows, empty ones left out. */
    static Header find(List<Row> sample, Clues clues) {
        List<Row> rows = sample.stream().filter(row -> !isPlainComment(row)).toList();
        int width = commonestWidth(rows);
        List<Row> titles = new ArrayList<>();
        for (int index = 0; index < Math.min(rows.size(), 20) && !holdsData(rows.get(index), width, clues); index++) {
            Row row = rows.get(index);
            List<Row> below = rows.subList(index + 1, rows.size());
            if (isNamed(row, clues)
                    && (row.width() > 1 || width == 1 || hasRowNames(row, below))
                    && (index == 0 || !wantsNumbered(clues))) {
                return named(row, below, rows.subList(0, index));
            }
        }
        int first = 0;
        while (first + 1 < rows.size()
                && isTitle(rows.get(first), rows.subList(first + 1, rows.size()), width, clues)) {
            titles.add(rows.get(first++));
        }
        if (first < rows.size() && standsOut(rows.get(first), rows.subList(first + 1, rows.size()), clues)) {
            return named(rows.get(first), rows.subList(first + 1, rows.size()), titles);
        }
        int start = first < rows.size() ? rows.get(first).line() : Integer.MAX_VALUE;
        // A header that is written as the last comment, as SNAP's is.
        List<Row> above = sample.stream()
                .filter(row -> row.line() < start && isPlainComment(row))
                .toList();
        Row commented = above.isEmpty() ? Row.of(0, List.of()) : unmarked(above.get(above.size() - 1));
        if (commented.width() == width
                && isNamed(commented, clues)
                && !wantsNumbered(clues)
                && !(clues.ofEdges() && isUsualOrder(commented, clues))) {
            return named(commented, List.of(), titles);
        }
        return new Header(
                IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList(), 0, start, titles);
    }

    /** Whether a comment's names add nothing to source, target and weight in that order, whatever it calls the last. */
    private static boolean isUsualOrder(Row names, Clues clues) {
        return clues.wanted().isEmpty()
                && FROM_WORDS.contains(CellText.folded(names.cell(0)))
                && TO_WORDS.contains(CellText.folded(names.cell(1)))
                && names.cells().stream().skip(3).noneMatch("weight"::equalsIgnoreCase);
    }

    /** A mark that stands alone or before a space; one that touches its text may begin an id. */
    static boolean isPlainComment(Row row) {
        return row.isMarked() && row.cell(0).matches("(?s)[#%/]++(\\s.*)?");
    }

    private static Row unmarked(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, cells.get(0).replaceFirst("^[#%]+\\s*", ""));
        return Row.of(row.line(), row.isMarked() && cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells);
    }

    private static int commonestWidth(List<Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int width = 0;
        for (Row row : rows) {
            int count = counts.merge(row.width(), 1, Integer::sum);
            width = count > counts.getOrDefault(width, 0)
                            || (count == counts.getOrDefault(width, 0) && row.width() > width)
                    ? row.width()
                    : width;
        }
        return width;
    }

    private static boolean wantsNumbered(Clues clues) {
        return !clues.wanted().isEmpty() && clues.wanted().stream().allMatch(name -> name.matches("[1-9]\\d{0,2}"));
    }

    /** Whether a row cannot be a title, so that no header may be sought below it. */
    private static boolean holdsData(Row row, int width, Clues clues) {
        return row.width() >= width
                && !isNamed(row, clues)
                && (clues.isId().test(CellText.id(row.cell(0)))
                        || row.cells().stream().allMatch(CellText::isNumeric));
    }

    private static boolean isNamed(Row row, Clues clues) {
        Set<String> cells = new HashSet<>();
        (row.isMarked() ? unmarked(row) : row).cells().forEach(cell -> cells.add(CellText.folded(cell)));
        row.cells().forEach(cell -> cells.add(CellText.folded(cell)));
        if (!clues.wanted().isEmpty()
                && !wantsNumbered(clues)
                && clues.wanted().stream().map(CellText::folded).allMatch(cells::contains)) {
            return true;
        } else if (clues.ofEdges()) {
            return FROM_WORDS.stream().anyMatch(cells::contains)
                    && TO_WORDS.stream().anyMatch(cells::contains)
                    && !(clues.isId().test(row.cell(0)) && clues.isId().test(row.cell(1)));
        }
        return cells.contains("id")
                || (ID_WORDS.contains(CellText.folded(row.cell(0)))
                        && row.cells().stream().noneMatch(CellText::isNumeric));
    }

    private static boolean isTitle(Row row, List<Row> below, int width, Clues clues) {
        if (row.isMarked()
                && (row.width() != width || (clues.knowsIds() && !clues.isId().test(row.cell(0))))) {
            return true;
        } else if (CellText.isNumeric(row.cell(0))
                || clues.isId().test(CellText.id(row.cell(0)))
                || row.cell(0).isEmpty()) {
            return false;
        }
        boolean headerFollows = standsOut(below.get(0), below.subList(1, below.size()), clues);
        boolean numbered = below.stream().allMatch(other -> CellText.isNumeric(other.cell(0)));
        return headerFollows
                ? row.width() != width || !clues.knowsIds()
                : row.width() != width
                        && ((row.width() == 1 && row.cell(0).contains(" "))
                                || (numbered && row.width() + 1 != width)
                                || (numbered && row.width() == 1));
    }

    /** Whether a row holds words only, above a column of numbers or of ids that it is not among. */
    private static boolean standsOut(Row row, List<Row> below, Clues clues) {
        if (row.cells().stream()
                .anyMatch(cell -> CellText.isNumeric(cell)
                        || clues.isId().test(CellText.id(cell))
                        || (!cell.isEmpty() && CellText.isMissing(cell)))) {
            return row.cell(0).isEmpty()
                    && row.width() > 1
                    && !below.isEmpty()
                    && below.stream().noneMatch(other -> other.cell(0).isEmpty());
        } else if (below.isEmpty()) {
            return false;
        } else if (row.cell(0).isEmpty()
                || (clues.knowsIds()
                        && row.width() > 1
                        && clues.isId().test(CellText.id(below.get(0).cell(0))))) {
            return true;
        }
        return IntStream.range(0, row.width())
                .anyMatch(column -> 2
                                        * below.stream()
                                                .filter(other -> CellText.isNumeric(other.cell(column)))
                                                .count()
                                > below.size()
                        && below.stream()
                                .allMatch(other -> other.isMarked()
                                        || CellText.isMissing(other.cell(column))
                                        || CellText.isNumeric(other.cell(column))));
    }

    private static Header named(Row row, List<Row> below, List<Row> above) {
        List<String> names =
                new ArrayList<>((row.isMarked() && row.cell(0).length() > 1 ? unmarked(row) : row).cells());
        if (hasRowNames(row, below)) {
            names.add(0, "");
        }
        names.replaceAll(CellText::trimmed);
        return new Header(
                names,
                row.line(),
                row.line() + 1,
                above.stream().filter(title -> !title.isMarked()).toList());
    }

    /** R's write.table gives its column of row names no cell in the header. */
    private static boolean hasRowNames(Row header, List<Row> below) {
        return !below.isEmpty()
                && below.stream().allMatch(row -> row.width() == header.width() + 1)
                && below.stream().map(row -> row.cell(0)).distinct().count() == below.size()
                && header.exact().get(0)
                && below.stream().allMatch(row -> row.exact().get(0));
    }
}
