package org.msgames.solver.read;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses regular lines from bytes, on one thread. Each method gives the index after what it read, or -1 to give up. */
final class ByteRows {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final int[] SCALES = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private final byte separator;
    private final @Nullable Wanted[] byColumn;
    private final @Nullable Lookups[] lookups;
    private final boolean addsInOrder;

    /** Unless it adds in order, on one thread, a new id must be a number and is stored as that for {@link #numberIds}. */
    ByteRows(char separator, int width, List<Wanted> columns, boolean addsInOrder) {
        this.separator = (byte) (separator == '\0' ? '\n' : separator);
        this.addsInOrder = addsInOrder;
        byColumn = new Wanted[width];
        lookups = new Lookups[width];
        for (Wanted wanted : columns) {
            byColumn[wanted.column] = wanted;
            if (wanted.ids != null && wanted.unknown != null) {
                lookups[wanted.column] = new Lookups(wanted.ids, wanted.indices);
            }
        }
    }

    static int lineEnds(byte[] bytes, int length) {
        int count = 0;
        int at = 0;
        for (; at + 8 <= length; at += 8) {
            long word = (long) LONGS.get(bytes, at) ^ 0x0A0A0A0A0A0A0A0AL;
            count +=
                    Long.bitCount(~(((word & 0x7F7F7F7F7F7F7F7FL) + 0x7F7F7F7F7F7F7F7FL) | word | 0x7F7F7F7F7F7F7F7FL));
        }
        for (; at < length; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    /** Row by row, so that ids are numbered in the order that they appear. */
    static void numberIds(List<Wanted> columns, int rows) {
        Wanted[] open = columns.stream()
                .filter(wanted -> wanted.ids != null && wanted.unknown == null)
                .toArray(Wanted[]::new);
        for (int row = 0; row < rows && open.length > 0; row++) {
            for (Wanted wanted : open) {
                wanted.indices[row] = wanted.ids == null ? 0 : wanted.ids.add(wanted.indices[row]);
            }
        }
    }

    boolean parse(byte[] bytes, int from, int firstRow, int endRow) {
        int at = from;
        for (int row = firstRow; row < endRow && at >= 0; row++) {
            at = line(bytes, at, row);
        }
        for (Lookups waiting : lookups) {
            at = waiting == null || waiting.finish(bytes) ? at : -1;
        }
        return at >= 0;
    }

    private int line(byte[] bytes, int from, int row) {
        int at = from;
        int last = byColumn.length - 1;
        for (int column = 0; column <= last; column++) {
            Wanted wanted = byColumn[column];
            IdSet ids = wanted == null ? null : wanted.ids;
            at = wanted == null
                    ? skip(bytes, at)
                    : ids == null ? number(bytes, at, wanted.numbers, row) : id(bytes, at, wanted, ids, row);
            if (at < 0) {
                return -1;
            } else if (column == last && bytes[at] == '\r') {
                at++;
            }
            if (bytes[at++] != (column == last ? '\n' : separator)) {
                return -1;
            }
        }
        return at;
    }

    /** How many of the word's bytes, from the first, are digits. */
    private static int digitsIn(long word) {
        long values = word ^ 0x3030303030303030L;
        return Long.numberOfTrailingZeros(
                        (((values & 0x7F7F7F7F7F7F7F7FL) + 0x7676767676767676L) | values) & 0x8080808080808080L)
                >>> 3;
    }

    /** The number that a word's first 1 to 8 digits spell, by pairs, then fours, then all. */
    private static int valueOf(long word, int digits) {
        long values = (word << (64 - 8 * digits)) & 0x0F0F0F0F0F0F0F0FL;
        values = (values * 10 + (values >>> 8)) & 0x00FF00FF00FF00FFL;
        values = (values * 100 + (values >>> 16)) & 0x0000FFFF0000FFFFL;
        return (int) (values * 10_000 + (values >>> 32));
    }

    private int id(byte[] bytes, int from, Wanted wanted, IdSet ids, int row) {
        long word = (long) LONGS.get(bytes, from);
        int digits = digitsIn(word);
        byte next = bytes[from + digits];
        if (digits == 0 || (next != separator && next != '\n' && next != '\r') || (digits > 1 && (byte) word == '0')) {
            return textId(bytes, from, wanted, ids, row);
        }
        int number = valueOf(word, digits);
        int index = wanted.unknown != null ? ids.indexOf(number) : addsInOrder ? ids.add(number) : number;
        wanted.indices[row] = index;
        return index < 0 ? -1 : from + digits;
    }

    private int textId(byte[] bytes, int from, Wanted wanted, IdSet ids, int row) {
        int end = skip(bytes, from);
        int quotes = bytes[from] == '"' ? 1 : 0;
        int first = from + quotes;
        int last = end - quotes;
        // An id that is added stays when this reader gives up, so the cell must be known to end here.
        if (end < 0
                || last <= first
                || bytes[first] == '\''
                || (bytes[end] != separator && bytes[end] != '\n' && bytes[end] != '\r')) {
            return -1;
        }
        Lookups waiting = lookups[wanted.column];
        int number = IdSet.number(bytes, first, last);
        if (waiting != null && number < 0) {
            return waiting.add(bytes, first, last, row) ? end : -1;
        }
        int index = -1;
        if (waiting != null) {
            index = ids.indexOf(number);
        } else if (!addsInOrder) {
            index = number;
        } else if (isItsOwnId(bytes, first, last)) {
            index = ids.add(bytes, first, last);
        }
        wanted.indices[row] = index;
        return index < 0 ? -1 : end;
    }

    private static boolean isItsOwnId(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0 || (bytes[from] <= '9' && (bytes[at] == '.' || bytes[at] == ',' || bytes[at] == '+'))) {
                return false;
            }
        }
        return to - from > 4 || !CellText.isMissing(new String(bytes, from, to - from, StandardCharsets.US_ASCII));
    }

    /** Passes a cell that is not padded, marked or open-ended. */
    private int skip(byte[] bytes, int from) {
        boolean quoted = bytes[from] == '"';
        int at = quoted ? from + 1 : from;
        for (; bytes[at] != (quoted ? '"' : separator); at++) {
            if (bytes[at] >= 0 && bytes[at] < ' ') {
                if (quoted || (bytes[at] != '\n' && bytes[at] != '\r')) {
                    return -1;
                }
                break;
            }
        }
        byte first = bytes[from];
        boolean doubtful = at == from
                ? separator == ' '
                : first == '#' || first == '%' || first == '/' || first == '{' || first == ' ' || bytes[at - 1] == ' ';
        return quoted ? at + 1 : doubtful ? -1 : at;
    }

    private static int number(byte[] bytes, int from, double[] numbers, int row) {
        int at = bytes[from] == '-' ? from + 1 : from;
        long mantissa = 0;
        int digits = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            mantissa = 10 * mantissa + digit;
            digits++;
        }
        int exponent = 0;
        if (bytes[at] == '.') {
            at++;
            for (int count = 8; count == 8; ) {
                long word = (long) LONGS.get(bytes, at);
                count = digitsIn(word);
                mantissa = count == 0 ? mantissa : mantissa * SCALES[count] + valueOf(word, count);
                at += count;
                exponent -= count;
            }
            digits -= exponent;
        }
        if ((bytes[at] | 0x20) == 'e') {
            int sign = bytes[++at] == '-' ? -1 : 1;
            at += bytes[at] == '-' || bytes[at] == '+' ? 1 : 0;
            long word = (long) LONGS.get(bytes, at);
            int count = digitsIn(word);
            if (count == 0 || count > 3) {
                return -1;
            }
            exponent += sign * valueOf(word, count);
            at += count;
        }
        if (digits == 0) {
            return -1;
        } else if (digits > 18 || mantissa >= 1L << 53 || Math.abs(exponent) >= POWERS_OF_TEN.length) {
            numbers[row] = Double.parseDouble(new String(bytes, from, at - from, StandardCharsets.US_ASCII));
            return Double.isFinite(numbers[row]) ? at : -1;
        }
        // Both operands are exact, so one operation rounds correctly (Clinger, 1990).
        double value = exponent < 0
                ? (double) mantissa / POWERS_OF_TEN[-exponent]
                : (double) mantissa * POWERS_OF_TEN[exponent];
        numbers[row] = bytes[from] == '-' ? -value : value;
        return at;
    }
}
