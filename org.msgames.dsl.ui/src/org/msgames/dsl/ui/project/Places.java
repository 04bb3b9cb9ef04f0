package org.msgames.dsl.ui.project;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.ILineTracker;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.msgames.solver.Place;

/** Turns the lines and columns of a model's problems into offsets. */
public final class Places {
    private final ILineTracker lines = new DefaultLineTracker();
    private final int length;

    public Places(String text) {
        lines.set(text);
        length = text.length();
    }

    /** What to mark: the whole line where the place has no column, and the first line where it has no line. */
    public IRegion region(Place place) {
        try {
            IRegion line = lines.getLineInformation(Math.max(0, place.line() - 1));
            if (place.column() == 0) {
                return line;
            }
            int offset = Math.min(line.getOffset() + place.column() - 1, length);
            return new Region(offset, Math.min(place.length(), length - offset));
        } catch (BadLocationException pastTheEnd) {
            return new Region(length, 0);
        }
    }
}
