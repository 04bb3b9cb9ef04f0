package org.msgames.solver.read;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.InputException;
import org.msgames.solver.Place;

/** A text's lines, with any line ends, up to the limit on their length. */
final class LineReader implements AutoCloseable {
    private final Reader reader;
    private final String file;
    private final char[] buffer = new char[1 << 15];
    private int at;
    private int end;
    private int number;
    private boolean afterReturn;

    LineReader(Reader reader, String file) {
        this.reader = reader;
        this.file = file;
    }

    /** Of the line last read. */
    int number() {
        return number;
    }

    InputException fault(int line, String message) {
        return new InputException(Place.inFile(file, line), message);
    }

    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        while (at < end || fill()) {
            if (afterReturn && buffer[at] == '\n') {
                at++;
            }
            afterReturn = false;
            int start = at;
            while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                if (buffer[at++] == 0) {
                    throw fault(
                            number + 1,
                            "this is not text, or the file is damaged: it holds a zero byte; save it as CSV or xlsx");
                }
            }
            if (line.append(buffer, start, at - start).length() > Limits.LONGEST_LINE) {
                throw fault(number + 1, "this line is longer than the limit of " + Limits.LONGEST_LINE + " characters");
            } else if (at < end) {
                afterReturn = buffer[at++] == '\r';
                number++;
                return line.toString();
            }
        }
        number += line.length() == 0 ? 0 : 1;
        return line.length() == 0 ? null : line.toString();
    }

    private boolean fill() throws IOException {
        at = 0;
        end = Math.max(0, reader.read(buffer));
        return end > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
