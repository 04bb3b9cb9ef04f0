package org.msgames.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.Problem;
import picocli.CommandLine.Option;

/** What every command has. Its name, description and options are picocli annotations on the subclass. */
abstract class BaseCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Shows this help.")
    boolean help;

    /** For Eclipse; see {@link Terminal#talkToMachine()}. */
    @Option(names = "--machine", hidden = true)
    boolean machine;

    private @Nullable Terminal terminal;

    /** Gives the exit code, or throws InputException. */
    protected abstract int run();

    protected final Terminal terminal() {
        return Objects.requireNonNull(terminal);
    }

    /** Prints the problems of an InputException that {@link #run()} threw. */
    protected void report(List<Problem> problems) {
        terminal().err().print(new ProblemText("msgames", "").format(problems));
    }

    final void attach(Terminal given) {
        terminal = given;
        if (machine) {
            given.talkToMachine();
        }
    }
}
