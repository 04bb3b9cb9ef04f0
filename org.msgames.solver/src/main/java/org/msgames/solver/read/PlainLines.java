package org.msgames.solver.read;

import org.jspecify.annotations.Nullable;

/**
 * The commonest large files, faster than {@link ByteRows}: lines of one or two ids that are whole numbers, and
 * then numbers, with no column unread. It stops at the first line of any other form.
 */
final class PlainLines {
    /** A new id is stored as its number. To look that up too keeps the compiled loop the same for all files. */
    private record Ids(IdSet set, Wanted column) {
        static @Nullable Ids of(@Nullable Wanted column) {
            return column == null || column.ids == null
                    ? null
                    : new Ids(column.addsIds() ? IdSet.numbers() : column.ids, column);
        }
    }

    private final byte separator;
    private final Ids first;
    private final @Nullable Ids second;
    private final double[][] numbers;

    /** The row at which it last stopped. */
    int row;

    private PlainLines(byte separator, Ids first, @Nullable Ids second, double[][] numbers) {
        this.separator = separator;
        this.first = first;
        this.second = second;
        this.numbers = numbers;
    }

    /** Null unless the columns are of that form. */
    static @Nullable PlainLines of(byte separator, @Nullable Wanted[] byColumn) {
        Ids first = Ids.of(byColumn[0]);
        Ids second = byColumn.length > 1 ? Ids.of(byColumn[1]) : null;
        int ids = second == null ? 1 : 2;
        double[][] numbers = new double[byColumn.length - ids][];
        for (int column = ids; column < byColumn.length; column++) {
            Wanted wanted = byColumn[column];
            if (wanted == null || wanted.ids != null) {
                return null;
            }
            numbers[column - ids] = wanted.numbers;
        }
        return first == null ? null : new PlainLines(separator, first, second, numbers);
    }

    /** Gives where the line that it stopped at begins. */
    int parse(byte[] bytes, int from, int firstRow, int endRow) {
        int start = from;
        int line = firstRow;
        for (; line < endRow; line++) {
            int at = id(bytes, start, first, line);
            if (second != null) {
                at = at >= 0 && bytes[at] == separator ? id(bytes, at + 1, second, line) : -1;
            }
            for (double[] column : numbers) {
                at = at >= 0 && bytes[at] == separator ? ByteNumbers.read(bytes, at + 1, column, line) : -1;
            }
            if (at < 0 || (bytes[at] != '\n' && (bytes[at] != '\r' || bytes[++at] != '\n'))) {
                break;
            }
            start = at + 1;
        }
        row = line;
        return start;
    }

    private static int id(byte[] bytes, int from, Ids ids, int line) {
        long word = Words.at(bytes, from);
        int digits = Words.digitsIn(word);
        int index = ids.set.indexOf(Words.valueOf(word, digits));
        ids.column.indices[line] = index;
        return index < 0 || digits == 0 || (digits > 1 && (byte) word == '0') ? -1 : from + digits;
    }
}
