package org.msgames.cli;

import org.msgames.solver.data.Loaded;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Validates a model and its data, and says what was read.")
final class CheckCommand extends ModelCommand {
    @Override
    protected int run(Session session) {
        Loaded loaded = session.loaded();
        // Refuses wrong values in 'solve with'.
        session.game().options(loaded.data());
        session.out().println(session.outline().name() + " is valid.");
        for (String line : loaded.account()) {
            session.out().println(Printable.of(line));
        }
        return Exit.DONE;
    }
}
