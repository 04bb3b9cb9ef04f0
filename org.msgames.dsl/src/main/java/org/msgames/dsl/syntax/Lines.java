package org.msgames.dsl.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.msgames.solver.Place;

/** Converts between offsets and lines. A line ends in LF, CR or both. */
public final class Lines {
    private final int[] starts;

    public Lines(String text) {
        starts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0
                        || text.charAt(at - 1) == '\n'
                        || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at)))
                .toArray();
    }

    public Place place(Span span) {
        int found = Arrays.binarySearch(starts, span.offset());
        int line = found >= 0 ? found : -found - 2;
        return Place.inModel(line + 1, span.offset() - starts[line] + 1, span.length());
    }

    public Span span(Place place) {
        int line = Math.max(0, Math.min(starts.length, place.line()) - 1);
        return new Span(starts[line] + Math.max(0, place.column() - 1), place.length());
    }
}
