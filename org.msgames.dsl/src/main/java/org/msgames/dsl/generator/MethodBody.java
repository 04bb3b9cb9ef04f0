package org.msgames.dsl.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/** Turns terms into the statements of one method: shared parts once, and sums over one set in one loop. */
final class MethodBody {
    private static final int LONGEST_EXPRESSION = 24;
    private static final int MOST_IN_A_LOOP = 8;
    private static final int LOOP_SIZE = 12;

    /** Where a term's value goes: a field, an array's element, or {@link #RESULT}. */
    record Output(String target, boolean isField, Term term) {
        static final String RESULT = "";
    }

    record Edge(String body, int flops) {}

    private final Scope scope;
    private final boolean inParts;
    private final List<String> variables;
    private final List<Statements.Part> parts;
    private final Map<Term, Integer> uses = new HashMap<>();
    private final Set<Term> pendingLoops = new LinkedHashSet<>();

    private MethodBody(Scope scope, boolean inParts, List<String> parameters, List<Statements.Part> parts) {
        this.scope = inParts ? scope.inParts() : scope;
        this.inParts = inParts;
        this.variables = new ArrayList<>(parameters);
        this.variables.add("Formulas f");
        this.parts = parts;
    }

    /** The body, after adding to the parts whatever does not fit it. */
    static String of(Scope scope, List<String> parameters, List<Output> outputs, List<Statements.Part> parts) {
        MethodBody body = new MethodBody(scope, false, parameters, parts);
        if (body.countUses(outputs) > Statements.METHOD_SIZE) {
            body = new MethodBody(scope, true, parameters, parts);
            body.countUses(outputs);
        }
        return body.write(outputs);
    }

    /** The body of a method that gives a short term for the edge e to the member j, and what that costs. */
    static Edge ofEdge(Scope scope, String weights, Term term) {
        MethodBody body = new MethodBody(scope, false, List.of(), new ArrayList<>());
        body.countUses(term);
        Block block = body.new Block(null, weights);
        String result = block.code(term).text();
        return new Edge((block.statements.text() + "\nreturn " + result + ";").strip(), block.flops);
    }

    private int countUses(List<Output> outputs) {
        return outputs.stream().mapToInt(output -> 2 + countUses(output.term())).sum();
    }

    private int countUses(Term term) {
        boolean first = uses.merge(term, 1, Integer::sum) == 1;
        if (scope.reads(term)) {
            return scope.holds(term) || term.op() == Op.NUMBER ? 1 : 3;
        } else if (!first) {
            return 1;
        }
        int size = term.op().isReduction() ? LOOP_SIZE + term.parts().size() : 1;
        for (Term arg : term.args()) {
            size += countUses(arg);
        }
        if (term.op().isReduction()) {
            pendingLoops.add(term);
        }
        return size;
    }

    private String write(List<Output> outputs) {
        Block block = new Block(null, "");
        String result = "";
        for (Output output : outputs) {
            if (output.target().equals(Output.RESULT)) {
                result = "\nreturn " + (inParts ? block.variable(output.term()) : block.code(output.term())).text()
                        + ";";
            } else {
                Code code = block.code(output.term());
                String target = (output.isField() ? scope.self() : "") + output.target();
                block.statements.add(target + " = " + code.text() + ";", code.size());
            }
        }
        if (block.flops > 0) {
            block.statements.add(scope.self() + "flops += " + block.flops + ";", 2);
        }
        if (inParts) {
            block.statements.fit(variables, parts);
        }
        return ((inParts ? "Formulas f = this;\n" : "") + block.statements.text() + result).strip();
    }

    /** The method's own statements, or those of one loop in it. */
    private final class Block {
        private final @Nullable Block outer;
        private final String weights;
        private final Statements statements = new Statements();
        private final Map<Term, Code> known = new HashMap<>();
        private int flops;

        Block(@Nullable Block outer, String weights) {
            this.outer = outer;
            this.weights = weights;
        }

        Code code(Term term) {
            Code code = known.get(term);
            if (code != null) {
                return code;
            } else if (term.op() == Op.WEIGHT) {
                return Code.atom(weights + "[e]");
            } else if (outer != null && !scope.dependence().readsMember(term)) {
                return term.op() == Op.NUMBER || scope.holds(term) ? outer.code(term) : outer.variable(term);
            } else if (scope.reads(term)) {
                return scope.read(term);
            } else if (term.op().isReduction()) {
                loop(term);
                return code(term);
            }
            flops += term.op() == Op.IF || term.op() == Op.NEGATE ? 0 : 1;
            code = term.op() == Op.POWER ? power(term) : operation(term);
            boolean kept = uses.getOrDefault(term, 0) > 1
                    || code.size() > LONGEST_EXPRESSION
                    || (scope.kind() != Scope.Kind.ENTERING
                            && scope.fields().nameOf(term).isPresent());
            return kept ? keep(term, code) : code;
        }

        private Code operation(Term term) {
            List<Code> args = new ArrayList<>();
            term.args().forEach(arg -> args.add(code(arg)));
            return term.op() == Op.EXP && scope.isOfRun() ? Code.quickExp(args.get(0)) : Code.of(term.op(), args);
        }

        /** Small whole powers are products, which cost a fraction of a call. */
        private Code power(Term term) {
            double n = term.arg(1).value();
            if (term.arg(1).op() != Op.NUMBER
                    || !(Math.abs(n) == 0.5 || (n == Math.rint(n) && n != 0 && Math.abs(n) <= 4))) {
                return operation(term);
            }
            Code base = variable(term.arg(0));
            Code product = Math.abs(n) == 0.5 ? Code.of(Op.SQRT, List.of(base)) : base;
            for (int factor = 2; factor <= Math.abs(n); factor++) {
                product = Code.of(Op.MULTIPLY, List.of(product, base));
            }
            return n > 0 ? product : Code.of(Op.DIVIDE, List.of(Code.number(1), product));
        }

        Code variable(Term term) {
            Code code = code(term);
            return code.size() == 1 || known.containsKey(term) ? code : keep(term, code);
        }

        private Code keep(Term term, Code code) {
            boolean condition = term.op().isCondition();
            String name = declare(
                    condition ? "boolean" : "double",
                    scope.fields().nameOf(term).orElse("t"),
                    condition && inParts ? code.text() + " ? 1 : 0" : code.text(),
                    code.size());
            Code variable = Code.atom(condition && inParts ? "(" + name + " != 0)" : name);
            known.put(term, variable);
            return variable;
        }

        private String declare(String type, String wanted, String value, int size) {
            String name = inParts
                    ? "f." + scope.fields().scratchSlot()
                    : scope.fields().names().local(wanted);
            statements.add((inParts ? "" : type + " ") + name + " = " + value + ";", size);
            return name;
        }

        private void loop(Term first) {
            int level = first.level();
            int set = first.index();
            pendingLoops.remove(first);
            // Inner reductions are constants of this loop, and come first.
            innerLoops(first).forEach(this::code);
            List<Term> batch = new ArrayList<>(List.of(first));
            pendingLoops.stream()
                    .filter(other -> other.level() == level
                            && other.index() == set
                            && innerLoops(other).isEmpty())
                    .limit(MOST_IN_A_LOOP - 1)
                    .forEach(batch::add);
            batch.forEach(pendingLoops::remove);

            String self = scope.self();
            Block body = new Block(this, set >= 0 ? self + scope.fields().network("weights", level, set) : "");
            Map<Term, Code> results = new HashMap<>();
            for (Term reduction : batch) {
                results.put(reduction, accumulate(reduction, body));
            }
            List<String> inLoop = new ArrayList<>(variables);
            inLoop.addAll(set >= 0 ? List.of("int e", "int j") : List.of("int j"));
            if (inParts) {
                body.statements.fit(inLoop, parts);
            }
            List<String> range = scope.range(level, set);
            String text = set >= 0
                    ? GameTemplate.overEdges(
                            range, self + scope.fields().network("neighbours", level, set), body.statements.text())
                    : GameTemplate.overMembers(range, scope.member(level), body.statements.text());
            statements.add(text.strip(), LOOP_SIZE + body.statements.size());
            statements.add(self + "flops += " + body.flops + "L * (" + scope.count(level, set) + ");", 6);
            known.putAll(results);
        }

        private Code accumulate(Term reduction, Block body) {
            String wanted = scope.fields().nameOf(reduction).orElseThrow();
            String result = declare("double", wanted, "0.0", 1);
            body.flops++;
            if (reduction.op() == Op.SUM || reduction.op() == Op.MEAN) {
                Code term = body.code(reduction.arg(0));
                if (reduction.op() == Op.MEAN) {
                    term = Code.of(
                            Op.DIVIDE,
                            List.of(term, Code.atom("(" + scope.count(reduction.level(), reduction.index()) + ")")));
                }
                body.statements.add(result + " += " + term.text() + ";", term.size());
            } else {
                boolean least = reduction.op() == Op.LEAST;
                String infinity = Code.number(least ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY)
                        .text();
                String best = declare("double", "best", infinity, 1);
                String key = body.variable(reduction.arg(0)).text();
                Code value = body.code(reduction.arg(1));
                body.statements.add(
                        GameTemplate.extreme(key, least ? "<=" : ">=", best, result, value.text())
                                .strip(),
                        value.size() + 10);
            }
            return Code.atom(result);
        }

        private List<Term> innerLoops(Term reduction) {
            List<Term> inner = new ArrayList<>();
            Set<Term> seen = new HashSet<>();
            reduction.args().forEach(arg -> findLoops(arg, seen, inner));
            return inner;
        }

        private void findLoops(Term term, Set<Term> seen, List<Term> found) {
            if (known.containsKey(term) || scope.reads(term) || !seen.add(term)) {
                return;
            } else if (term.op().isReduction()) {
                found.add(term);
            } else {
                term.args().forEach(arg -> findLoops(arg, seen, found));
            }
        }
    }
}
