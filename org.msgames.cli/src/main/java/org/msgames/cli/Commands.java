package org.msgames.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The list of commands, and of what is added to them. */
final class Commands {
    private Commands() {}

    /** By name, in the order of the help. Only the one that is called is made, as picocli's reflection is slow. */
    static Map<String, Class<? extends BaseCommand>> all() {
        Map<String, Class<? extends BaseCommand>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("generate", GenerateCommand.class);
        commands.put("verify", VerifyCommand.class);
        commands.put("analyze", AnalyzeCommand.class);
        commands.put("compare", CompareCommand.class);
        commands.put("sweep", SweepCommand.class);
        commands.put("keyplayer", KeyPlayerCommand.class);
        commands.put("target", TargetCommand.class);
        commands.put("discover", DiscoverCommand.class);
        commands.put("format", FormatCommand.class);
        commands.put("lsp", LspCommand.class);
        return commands;
    }

    static List<Addition> additionsToSolve() {
        List<Addition> additions = new ArrayList<>();
        additions.add(new StartsAddition());
        additions.add(new Uniqueness());
        additions.addAll(additionsToVerify());
        return additions;
    }

    /** These serve {@code solve} too. */
    static List<Addition> additionsToVerify() {
        List<Addition> additions = new ArrayList<>();
        additions.add(new ExportAddition());
        return additions;
    }
}
