package org.msgames.dsl.ui.widget;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.eclipse.swt.SWT;

/**
 * The order of a table's rows.
 *
 * @param direction {@code SWT.UP}, {@code SWT.DOWN}, or {@code SWT.NONE} for the order that the rows came in
 */
public record Sorting(int column, int direction) {
    public static final Sorting NONE = new Sorting(-1, SWT.NONE);

    /** After a click on a heading: numbers begin with the largest, and a third click ends the sorting. */
    public Sorting clicked(int heading, boolean numeric) {
        int first = numeric ? SWT.DOWN : SWT.UP;
        if (heading != column) {
            return new Sorting(heading, first);
        }
        return direction == first ? new Sorting(heading, numeric ? SWT.UP : SWT.DOWN) : NONE;
    }

    /** Rows without a number come last either way. */
    public Comparator<Integer> byNumber(IntToDoubleFunction value) {
        double sign = direction == SWT.DOWN ? -1 : 1;
        return Comparator.comparingDouble(row -> sign * value.applyAsDouble(row));
    }

    /** Ignores case, and puts {@code a9} before {@code a10}. */
    public Comparator<String> byText() {
        Comparator<String> rising = Sorting::compare;
        return direction == SWT.DOWN ? rising.reversed() : rising;
    }

    private static int compare(String a, String b) {
        int at = 0;
        while (at < a.length() && at < b.length()) {
            int digitsA = digits(a, at);
            int digitsB = digits(b, at);
            if (digitsA > 0 && digitsB > 0 && digitsA != digitsB) {
                return digitsA - digitsB;
            }
            for (int end = at + Math.max(1, Math.min(digitsA, digitsB)); at < end; at++) {
                int order = Character.toLowerCase(a.charAt(at)) - Character.toLowerCase(b.charAt(at));
                if (order != 0) {
                    return order;
                }
            }
        }
        return a.length() - b.length();
    }

    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - from;
    }
}
