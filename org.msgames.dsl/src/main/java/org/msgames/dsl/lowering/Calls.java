package org.msgames.dsl.lowering;

import static org.msgames.dsl.lowering.Definitions.BAD;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.msgames.dsl.msGame.Def;
import org.msgames.dsl.msGame.Expression;
import org.msgames.dsl.msGame.Reference;
import org.msgames.dsl.msGame.Word;
import org.msgames.dsl.scoping.BuiltIns;
import org.msgames.dsl.scoping.Symbol;
import org.msgames.dsl.scoping.Symbol.Kind;
import org.msgames.dsl.scoping.Symbols;
import org.msgames.dsl.validation.Findings;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/** Lowers calls of functions and defs, and reductions. */
record Calls(Symbols symbols, Findings findings, Definitions definitions, Formulas formulas) {
    Term lower(Reference call, Site site) {
        String name = Symbols.name(call.getName());
        Symbol def = symbols.named(Symbols.FILE, Kind.DEF).get(name);
        Op op = BuiltIns.FUNCTIONS.getOrDefault(name, BuiltIns.DRAWS.get(name));
        if (call.getSet() != null) {
            return reduction(call, name, site);
        } else if (name.equals("weight") && (def == null || namesVariable(call, site))) {
            return weight(call, site);
        } else if (def == null && op == null) {
            return unknown(call, name, site);
        }
        List<Term> arguments = new ArrayList<>();
        call.getArguments().forEach(argument -> arguments.add(formulas.number(argument, site)));
        if (def != null) {
            symbols.use(call.getName(), def);
            boolean fits = takes(call, ((Def) def.declaration()).getArguments().size());
            return fits && !arguments.contains(BAD) ? definitions.call(def, arguments) : BAD;
        } else if (op == null || !takes(call, op.arity())) {
            return BAD;
        } else if (op.isDraw() && !site.draws()) {
            return refuse(
                    call.getName(),
                    site.what() + " cannot draw random numbers; draw them in an attribute, or after 'weighted'");
        }
        return Formulas.apply(op, 0, op.isDraw() ? formulas.nextDraw() : 0, arguments.toArray(Term[]::new));
    }

    private boolean takes(Reference call, int wanted) {
        int given = call.getArguments().size();
        if (given != wanted) {
            findings.error(
                    call.getName(),
                    Symbols.name(call.getName()) + " takes " + wanted + (wanted == 1 ? " argument" : " arguments")
                            + ", not " + given);
        }
        return given == wanted;
    }

    private Term unknown(Reference call, String name, Site site) {
        if (BuiltIns.REDUCTIONS.containsKey(name)) {
            return refuse(call.getName(), name + " runs over a set: write " + name + "(j in SET: FORMULA)");
        } else if (symbols.numbers(site.level()).containsKey(name)
                || symbols.numbers(Symbols.FILE).containsKey(name)) {
            return refuse(
                    call.getName(),
                    "'" + name + "' is a number, not a function; to multiply, write " + name + " * (...)");
        }
        List<String> known =
                new ArrayList<>(symbols.named(Symbols.FILE, Kind.DEF).keySet());
        known.addAll(new TreeSet<>(BuiltIns.FUNCTIONS.keySet()));
        known.addAll(BuiltIns.DRAWS.keySet());
        known.add("weight");
        findings.unknown(
                call.getName(),
                name,
                "unknown function '" + name + "'"
                        + (name.equals("ln")
                                ? "; the natural logarithm is log"
                                : name.equals("pow") ? "; a power is written x^y" : ""),
                known);
        return BAD;
    }

    private static boolean isPlainName(Expression expression) {
        return expression instanceof Reference reference
                && reference.getName() != null
                && !reference.isCall()
                && reference.getMember() == null;
    }

    private static boolean namesVariable(Reference call, Site site) {
        Symbol variable = site.variable();
        return variable != null
                && call.getArguments().size() == 1
                && isPlainName(call.getArguments().get(0))
                && Symbols.name(((Reference) call.getArguments().get(0)).getName())
                        .equals(variable.name());
    }

    private Term weight(Reference call, Site site) {
        Symbol variable = site.variable();
        if (variable == null) {
            return refuse(
                    call,
                    "weight(j) has a meaning only inside a reduction over a network, as in sum(j in NETWORK: weight(j))");
        } else if (!namesVariable(call, site)) {
            return refuse(call, "weight takes the reduction's variable: write weight(" + variable.name() + ")");
        }
        symbols.use(((Reference) call.getArguments().get(0)).getName(), variable);
        return site.set() >= 0
                ? Term.of(Op.WEIGHT)
                : refuse(call, "only a network has weights, and this reduction is not over one");
    }

    private Term reduction(Reference call, String name, Site site) {
        Op op = BuiltIns.REDUCTIONS.get(name);
        if (op == null) {
            findings.unknown(
                    call.getName(),
                    name,
                    "unknown reduction '" + name + "' (there are sum, mean, min and max)",
                    new TreeSet<>(BuiltIns.REDUCTIONS.keySet()));
            return BAD;
        } else if (call.getArguments().isEmpty()
                || !isPlainName(call.getArguments().get(0))) {
            return refuse(call.getName(), "a reduction names its variable first, as in " + name + "(j in SET: ...)");
        } else if (site.variable() != null) {
            return refuse(
                    call.getName(), "a reduction cannot be nested in another; give the inner one a name with let");
        } else if (site.kind() == Site.Kind.CONSTANT) {
            return refuse(call.getName(), site.what() + " cannot hold a reduction; it may use only numbers and params");
        }
        Word setName = call.getSet();
        Symbol whole = site.kind() == Site.Kind.REPORT
                ? symbols.named(Symbols.FILE, Kind.LEVEL).get(Symbols.name(setName))
                : null;
        OptionalInt set = whole != null ? OptionalInt.of(Term.ALL) : set(setName, site);
        if (whole != null) {
            symbols.use(setName, whole);
        }
        int level = whole != null ? whole.level() : site.level();
        int atHand = set.isEmpty() ? Symbols.FILE : set.getAsInt() == Term.MEMBERS ? level - 1 : level;
        Symbol variable = symbols.local(
                Kind.VARIABLE, atHand, ((Reference) call.getArguments().get(0)).getName(), call);
        Term body = formulas.number(call.getBody(), site.within(variable, set.orElse(0)));
        return set.isEmpty()
                ? BAD
                : Formulas.apply(
                        op, level, set.getAsInt(), op.arity() == 1 ? new Term[] {body} : new Term[] {body, body});
    }

    private OptionalInt set(Word word, Site site) {
        String name = Symbols.name(word);
        Symbol network = symbols.named(site.level(), Kind.NETWORK).get(name);
        Integer builtIn = BuiltIns.SETS.get(name);
        if (network != null) {
            symbols.use(word, network);
            return definitions.of(network).equals(BAD) ? OptionalInt.empty() : OptionalInt.of(network.index());
        } else if (site.kind() == Site.Kind.REPORT) {
            findings.unknown(
                    word,
                    name,
                    "a report's reduction runs over a level, and there is no level '" + name + "'",
                    symbols.named(Symbols.FILE, Kind.LEVEL).keySet());
        } else if (symbols.named(Symbols.FILE, Kind.LEVEL).containsKey(name) && builtIn == null) {
            findings.error(
                    word,
                    "only a report can run over the level " + name + "; here use a network, mates, others or members");
        } else if (builtIn == null) {
            List<String> known =
                    new ArrayList<>(symbols.named(site.level(), Kind.NETWORK).keySet());
            known.addAll(List.of("mates", "others", "members"));
            findings.unknown(
                    word,
                    name,
                    "level " + symbols.levels().get(site.level()).name() + " has no network '" + name + "'",
                    known);
        } else if (builtIn == Term.MEMBERS && site.level() == 0) {
            findings.error(word, "agents have no members; use mates for the others in an agent's group");
        } else if (builtIn == Term.MEMBERS
                && site.kind() != Site.Kind.AGGREGATE
                && site.kind() != Site.Kind.ATTRIBUTE) {
            findings.error(
                    word,
                    "members can be used only in an aggregate or an attribute; " + site.what()
                            + " can then use that by name");
        } else {
            return OptionalInt.of(builtIn);
        }
        return OptionalInt.empty();
    }

    private Term refuse(EObject where, String message) {
        findings.error(where, message);
        return BAD;
    }
}
