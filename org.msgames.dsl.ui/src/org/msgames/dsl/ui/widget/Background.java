package org.msgames.dsl.ui.widget;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.InputException;

/**
 * Does a widget's slow work off the UI thread, one piece at a time. Only the newest request is answered, and none once
 * the widget is gone. Call it on the UI thread.
 */
public final class Background {
    private final Display display;
    private final Job job;
    private volatile @Nullable Request<?> newest;

    private record Request<T>(Supplier<T> work, Consumer<T> show, Consumer<String> refuse) {
        /** Does the work, and returns what is left for the UI thread. */
        Runnable answer() {
            try {
                T result = work.get();
                return () -> show.accept(result);
            } catch (InputException e) {
                return () -> refuse.accept(String.valueOf(e.getMessage()));
            }
        }
    }

    public Background(Widget owner, String name) {
        display = owner.getDisplay();
        job = Job.createSystem(name, monitor -> {
            Request<?> request = newest;
            if (request != null) {
                deliver(request, request.answer());
            }
            return Status.OK_STATUS;
        });
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    @SuppressWarnings("ReferenceEquality") // An equal request is still a later one.
    private void deliver(Request<?> request, Runnable answer) {
        if (newest == request && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (newest == request) {
                    newest = null;
                    answer.run();
                }
            });
        }
    }

    /** For work that reads no file, or that copes with a bad one itself. */
    public <T> void run(Supplier<T> work, Consumer<T> show) {
        run(work, show, message -> {
            throw new IllegalStateException(message);
        });
    }

    /** Where the work throws InputException, its message goes to {@code refuse}. */
    public <T> void run(Supplier<T> work, Consumer<T> show, Consumer<String> refuse) {
        newest = new Request<>(work, show, refuse);
        job.schedule();
    }

    public void cancel() {
        newest = null;
    }
}
