package org.msgames.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.xtext.ide.server.ServerLauncher;
import org.msgames.dsl.Games;
import org.msgames.dsl.JavaEmitter;
import org.msgames.dsl.msGame.Game;
import picocli.CommandLine;

@CommandLine.Command(name = "msgames", mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
    @CommandLine.Parameters(arity = "0..1") Path file;
    @CommandLine.Option(names = "--lsp") boolean lsp;

    @Override
    @SuppressWarnings("unchecked")
    public Integer call() throws Exception {
        if (lsp) {
            ServerLauncher.main(new String[0]);
            return 0;
        }
        var resource = Games.parse(Files.readString(file));
        var issues = Games.validate(resource);
        issues.forEach(i -> System.err.println(file + ":" + i.getLineNumber() + ": " + i.getMessage()));
        if (!issues.isEmpty()) return 1;
        String source = new JavaEmitter().emit((Game) resource.getContents().get(0));
        var weights = (Supplier<double[]>) MemoryCompiler.compile("Weights", source).getConstructor().newInstance();
        System.out.println(weights.get().length);
        return 0;
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }
}
