package org.msgames.dsl.generator;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.msgames.solver.outline.Op;

/**
 * A Java expression.
 *
 * @param binding how tightly it binds, to set only the brackets needed
 * @param size its operators and operands, as a measure of its bytecode
 */
record Code(String text, int binding, int size) {
    private static final int CHOICE = 0;
    private static final int EITHER = 1;
    private static final int BOTH = 2;
    private static final int COMPARISON = 3;
    private static final int SUM = 4;
    private static final int PRODUCT = 5;
    private static final int PREFIX = 6;
    private static final int ATOM = 7;

    static Code atom(String text) {
        return new Code(
                text,
                ATOM,
                1 + (int) text.chars().filter(c -> c == '[' || c == '(').count());
    }

    static Code number(double value) {
        if (!Double.isFinite(value)) {
            return atom(
                    "Double." + (Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY"));
        }
        String text = Double.toString(value);
        return new Code(text, text.startsWith("-") ? PREFIX : ATOM, 1);
    }

    /** Conditions are Java booleans; all else is a double. */
    static Code of(Op op, List<Code> args) {
        int size = 1 + args.stream().mapToInt(Code::size).sum();
        Code a = args.get(0);
        return switch (op) {
            case NEGATE -> new Code("-" + a.within(ATOM), PREFIX, size);
            case NOT -> new Code("!" + a.within(ATOM), PREFIX, size);
            case ADD -> infix(args, "+", SUM, size);
            case SUBTRACT -> infix(args, "-", SUM, size);
            case MULTIPLY -> infix(args, "*", PRODUCT, size);
            case DIVIDE -> infix(args, "/", PRODUCT, size);
            case OR -> infix(args, "||", EITHER, size);
            case AND -> infix(args, "&&", BOTH, size);
            case LESS -> infix(args, "<", COMPARISON, size);
            case LESS_OR_EQUAL -> infix(args, "<=", COMPARISON, size);
            case GREATER -> infix(args, ">", COMPARISON, size);
            case GREATER_OR_EQUAL -> infix(args, ">=", COMPARISON, size);
            case EQUAL -> infix(args, "==", COMPARISON, size);
            case NOT_EQUAL -> infix(args, "!=", COMPARISON, size);
            case IF ->
                new Code(
                        a.within(EITHER) + " ? " + args.get(1).within(EITHER) + " : "
                                + args.get(2).text(),
                        CHOICE,
                        size);
            case POWER -> call("Math.pow", args, size);
            case EXP, LOG, SQRT, ABS, TANH, SIN, COS, MIN, MAX ->
                call("Math." + op.name().toLowerCase(Locale.ROOT), args, size);
            default -> throw new IllegalArgumentException(op + " has no place in a payoff");
        };
    }

    static Code quickExp(Code exponent) {
        return call("quickExp", List.of(exponent), 1 + exponent.size());
    }

    private static Code infix(List<Code> args, String operator, int binding, int size) {
        return new Code(
                args.get(0).within(binding) + " " + operator + " " + args.get(1).within(binding + 1), binding, size);
    }

    private static Code call(String function, List<Code> args, int size) {
        return new Code(
                args.stream().map(Code::text).collect(Collectors.joining(", ", function + "(", ")")), ATOM, size);
    }

    private String within(int least) {
        return binding >= least ? text : "(" + text + ")";
    }
}
