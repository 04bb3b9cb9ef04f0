package org.msgames.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.msgames.dsl.pipeline.ModelCache;
import org.msgames.solver.Problem;

/** A command's streams and surroundings, so that tests can run it in their own process. */
final class Terminal {
    private final InputStream in;
    private final OutputStream rawOut;
    private final ModelCache cache;
    private final PrintWriter plainOut;
    private final PrintWriter plainErr;
    private final PrintWriter err;
    private volatile PrintWriter out;
    private volatile Progress progress;
    private Runnable onStop = () -> {};

    /** With a progress line on standard error where it is interactive. */
    Terminal(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Charset charset,
            boolean interactive,
            ModelCache cache) {
        this.in = in;
        this.rawOut = out;
        this.cache = cache;
        this.plainOut = new PrintWriter(new OutputStreamWriter(out, charset));
        this.plainErr = new PrintWriter(new OutputStreamWriter(err, charset));
        this.progress = new Progress(plainErr, interactive ? Progress.Display.LINE : Progress.Display.NONE);
        this.out = new PrintWriter(new BesideProgress(plainOut));
        this.err = new PrintWriter(new BesideProgress(plainErr));
    }

    InputStream in() {
        return in;
    }

    /** Standard output as bytes, for the language server. */
    OutputStream rawOut() {
        return rawOut;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Progress progress() {
        return progress;
    }

    ModelCache cache() {
        return cache;
    }

    /** Prints problems on standard error, those in the model with their lines from its text. */
    void report(List<Problem> problems, Path model, String text) {
        err.print(new ProblemText(model.toString(), text).format(problems));
    }

    /** From now on, standard output is JSON lines, and a line "stop" on standard input, or its end, stops the run. */
    void talkToMachine() {
        progress = new Progress(plainOut, Progress.Display.EVENTS);
        out = new PrintWriter(new TextEvents());
        Stopping.watch(in, this::stop);
    }

    synchronized void onStop(Runnable action) {
        onStop = action;
    }

    /** Asks the command to end with what it has. */
    synchronized void stop() {
        progress.cancel();
        onStop.run();
    }

    /** Gives whether all of standard output was written. */
    boolean finish() {
        progress.clear();
        out.flush();
        return !plainOut.checkError();
    }

    /** Takes the progress line away before each write. */
    private final class BesideProgress extends Writer {
        private final PrintWriter target;

        BesideProgress(PrintWriter target) {
            this.target = target;
        }

        @Override
        public void write(char[] text, int start, int length) {
            progress.clear();
            target.write(text, start, length);
            target.flush();
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    /** Turns each line into an event. */
    private final class TextEvents extends Writer {
        private final StringBuilder line = new StringBuilder();

        @Override
        public void write(char[] text, int start, int length) {
            for (int i = start; i < start + length; i++) {
                if (text[i] == '\n') {
                    progress.send(Progress.event("text").put("text", line.toString()));
                    line.setLength(0);
                } else if (text[i] != '\r') {
                    line.append(text[i]);
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
