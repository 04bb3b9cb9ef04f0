package org.msgames.cli;

import picocli.CommandLine;

/** The command line's entry point. */
@CommandLine.Command(name = "msgames", mixinStandardHelpOptions = true)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }
}
