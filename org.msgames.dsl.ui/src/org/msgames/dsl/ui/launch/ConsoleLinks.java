package org.msgames.dsl.ui.launch;

import java.nio.file.Path;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.console.IHyperlink;
import org.jspecify.annotations.Nullable;

/** Turns the places in a run's console into links. */
public final class ConsoleLinks implements IConsoleLineTracker {
    private @Nullable IConsole console;

    private record Link(ProblemLine place) implements IHyperlink {
        @Override
        public void linkActivated() {
            place.open();
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }

    @Override
    public void init(IConsole opened) {
        console = opened;
    }

    @Override
    public void lineAppended(IRegion line) {
        IConsole current = console;
        if (current == null) {
            return;
        }
        Path model = Path.of(current.getProcess().getAttribute(Delegate.MODEL));
        ProblemLine.parse(text(current, line), model)
                .ifPresent(place -> current.addLink(new Link(place), line.getOffset(), place.length()));
    }

    private static String text(IConsole console, IRegion line) {
        try {
            return console.getDocument().get(line.getOffset(), line.getLength());
        } catch (BadLocationException e) {
            return ""; // The console was cleared meanwhile.
        }
    }

    @Override
    public void dispose() {
        console = null;
    }
}
