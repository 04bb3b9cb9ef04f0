package org.msgames.cli;

import java.nio.file.Path;
import java.util.List;
import org.msgames.solver.Problem;
import org.msgames.solver.read.Texts;
import picocli.CommandLine.Parameters;

/** A command on one model's text. */
abstract class ModelFileCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The .msgame file.")
    Path file = Path.of("");

    private String text = "";

    protected final String readModel() {
        text = Texts.decode(file);
        return text;
    }

    /** Where the model's data files are looked for. */
    protected final Path folder() {
        Path parent = file.getParent();
        return parent != null ? parent : Path.of("");
    }

    @Override
    protected final void report(List<Problem> problems) {
        terminal().report(problems, file, text);
    }
}
