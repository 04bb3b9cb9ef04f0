package org.msgames.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A run of Java statements that can be cut into parts, since HotSpot never compiles a method of over 8,000 bytes. */
final class Statements {
    /** In {@link Code#size()} units, which take up to about ten bytes each. */
    static final int METHOD_SIZE = 400;

    private static final int CALL_SIZE = 2;

    /** Statements moved out into a class of their own. */
    record Part(String name, String parameters, String body) {}

    private record Statement(String text, int size) {}

    private List<Statement> statements = new ArrayList<>();

    static String nameIn(String declaration) {
        return declaration.substring(declaration.indexOf(' ') + 1);
    }

    void add(String text, int size) {
        statements.add(new Statement(text, size + 2));
    }

    int size() {
        return statements.stream().mapToInt(Statement::size).sum();
    }

    String text() {
        return statements.stream().map(Statement::text).collect(Collectors.joining("\n"));
    }

    /**
     * Moves the statements out into classes of their own, each with its own pool of constants, until the calls that are
     * left fit one method. They must declare no variable.
     *
     * @param variables the declarations of the variables in scope, such as {@code double x}
     * @param parts the parts so far, to add to
     */
    void fit(List<String> variables, List<Part> parts) {
        String arguments = variables.stream().map(Statements::nameIn).collect(Collectors.joining(", "));
        while (size() > METHOD_SIZE) {
            List<Statement> calls = new ArrayList<>();
            for (int next = 0; next < statements.size(); ) {
                Statements part = new Statements();
                for (int size = 0; next < statements.size() && size < METHOD_SIZE / 2; next++) {
                    part.statements.add(statements.get(next));
                    size += statements.get(next).size();
                }
                String name = "Part" + (parts.size() + 1);
                parts.add(new Part(name, String.join(", ", variables), part.text()));
                calls.add(new Statement(name + ".run(" + arguments + ");", CALL_SIZE));
            }
            statements = calls;
        }
    }
}
