package org.msgames.dsl.lowering;

import static org.msgames.dsl.lowering.Definitions.BAD;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.msGame.Declaration;
import org.msgames.dsl.msGame.Reference;
import org.msgames.dsl.msGame.Word;
import org.msgames.dsl.scoping.BuiltIns;
import org.msgames.dsl.scoping.Symbol;
import org.msgames.dsl.scoping.Symbol.Kind;
import org.msgames.dsl.scoping.Symbols;
import org.msgames.dsl.syntax.Span;
import org.msgames.dsl.validation.Finding.Fix;
import org.msgames.dsl.validation.Findings;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/** Lowers {@code effort}, {@code firm.output} and {@code j.effort}. */
record Names(Symbols symbols, Findings findings, Definitions definitions) {
    Term lower(Reference reference, Site site) {
        Word word = reference.getName();
        String name = Symbols.name(word);
        Word member = reference.getMember();
        Symbol variable = site.variable();
        if (variable != null && variable.name().equals(name) && (member != null || find(name, site) == null)) {
            symbols.use(word, variable);
            return member == null
                    ? refuse(
                            word,
                            "'" + name + "' is a member, not a number; write " + name
                                    + ".NAME for its action or an attribute")
                    : atHand(member, variable.level(), site);
        } else if (member != null) {
            return ofGroup(word, member, site);
        }
        Site.Argument argument = site.arguments().get(name);
        if (argument != null) {
            symbols.use(word, argument.symbol());
            return argument.value();
        }
        Symbol symbol = find(name, site);
        if (symbol != null) {
            return own(word, symbol, site);
        }
        Op builtIn = BuiltIns.OF_GROUPS.get(name);
        return builtIn != null && site.level() > 0 && site.kind() != Site.Kind.CONSTANT
                ? Term.at(builtIn, site.level(), 0)
                : missing(word, site);
    }

    /** A level's own name hides a param, except where only params may stand. */
    private @Nullable Symbol find(String name, Site site) {
        Symbol ofFile = symbols.numbers(Symbols.FILE).get(name);
        Symbol ofLevel = symbols.numbers(site.level()).get(name);
        return ofLevel == null || (site.kind() == Site.Kind.CONSTANT && ofFile != null) ? ofFile : ofLevel;
    }

    private Term own(Word word, Symbol symbol, Site site) {
        symbols.use(word, symbol);
        String described = "the " + symbol.kind().label() + " '" + symbol.name() + "'";
        if (symbol.kind() == Kind.REPORT && (site.kind() != Site.Kind.REPORT || symbol.index() >= site.position())) {
            return refuse(word, described + " can be used only in later reports");
        } else if (symbol.level() != Symbols.FILE && site.kind() == Site.Kind.CONSTANT) {
            return refuse(word, site.what() + " may use only numbers and params, not " + described);
        }
        boolean isAction = symbol.kind() == Kind.ACTION || symbol.kind() == Kind.AGGREGATE;
        Term term = isAction && site.kind() != Site.Kind.PAYOFF ? BAD : leaf(symbol);
        if (site.kind() != Site.Kind.PAYOFF
                && symbol.level() != Symbols.FILE
                && (isAction || definitions.readsAction(term))) {
            return refuse(
                    word,
                    site.what() + " cannot use " + described + (isAction ? "" : ", which depends on actions")
                            + (site.kind() == Site.Kind.AGGREGATE
                                    ? "; it reads actions only as in sum(m in members: m.NAME)"
                                    : "; it is fixed before anyone acts"));
        }
        return term;
    }

    private Term leaf(Symbol symbol) {
        if (symbol.kind() == Kind.ACTION || symbol.kind() == Kind.AGGREGATE) {
            return Term.action(symbol.level());
        }
        Term formula = definitions.of(symbol);
        // A let that names a condition stands for it directly, as the intermediate form names numbers only.
        if (formula.equals(BAD) || formula.op().isCondition()) {
            return formula;
        }
        return Term.at(Op.valueOf(symbol.kind().name()), Math.max(0, symbol.level()), symbol.index());
    }

    private Term ofGroup(Word qualifier, Word member, Site site) {
        String name = Symbols.name(qualifier);
        Symbol level = symbols.named(Symbols.FILE, Kind.LEVEL).get(name);
        if (level == null) {
            List<String> known =
                    new ArrayList<>(symbols.named(Symbols.FILE, Kind.LEVEL).keySet());
            Symbol variable = site.variable();
            findings.unknown(
                    qualifier,
                    name,
                    "unknown name '" + name + "' before the dot, where a level or a reduction's variable belongs"
                            + (variable == null ? "" : " (here '" + variable.name() + "')"),
                    known);
            return BAD;
        }
        symbols.use(qualifier, level);
        if (site.kind() == Site.Kind.CONSTANT) {
            return refuse(qualifier, site.what() + " may use only numbers and params, not the values of level " + name);
        } else if (site.level() == Symbols.FILE || level.level() < site.level()) {
            return refuse(
                    qualifier,
                    "level " + name + " has many members here, so " + name + "." + Symbols.name(member)
                            + " has no one value; "
                            + (site.level() == Symbols.FILE
                                    ? "write sum(j in " + name + ": j.NAME)"
                                    : "gather them in the aggregate, with sum(m in members: m.NAME)"));
        }
        Symbol symbol = symbols.numbers(level.level()).get(Symbols.name(member));
        return symbol != null ? own(member, symbol, site) : builtInOf(member, level.level());
    }

    private Term atHand(Word member, int level, Site site) {
        if (level == Symbols.FILE) {
            return BAD;
        }
        Symbol symbol = symbols.numbers(level).get(Symbols.name(member));
        boolean inReport = site.kind() == Site.Kind.REPORT;
        if (Symbols.name(member).equals("utility")) {
            return inReport
                    ? Term.of(Op.MEMBER, Term.at(Op.UTILITY, level, 0))
                    : refuse(member, "another member's utility can be read only in a report");
        } else if (symbol == null) {
            return Formulas.apply(Op.MEMBER, 0, 0, builtInOf(member, level));
        }
        symbols.use(member, symbol);
        boolean seesActions = inReport
                || site.kind() == Site.Kind.PAYOFF
                || (site.kind() == Site.Kind.AGGREGATE && site.set() == Term.MEMBERS);
        if (symbol.kind() == Kind.LET && !inReport) {
            return refuse(
                    member,
                    "another member's let can be read only in a report; here only its action and attributes can");
        } else if (symbol.kind() != Kind.ATTRIBUTE && !seesActions) {
            return refuse(
                    member,
                    site.what() + " cannot use the " + symbol.kind().label() + " '" + symbol.name() + "'"
                            + (site.kind() == Site.Kind.AGGREGATE
                                    ? " of other groups"
                                    : "; it is fixed before anyone acts"));
        }
        Term leaf = leaf(symbol);
        return leaf.op().isCondition()
                ? Term.of(Op.NOT_EQUAL, Term.of(Op.MEMBER, Term.at(Op.LET, level, symbol.index())), Term.ZERO)
                : Formulas.apply(Op.MEMBER, 0, 0, leaf);
    }

    private Term builtInOf(Word member, int level) {
        String name = Symbols.name(member);
        Op builtIn = BuiltIns.OF_GROUPS.get(name);
        if (builtIn != null && level > 0) {
            return Term.at(builtIn, level, 0);
        }
        List<String> known = new ArrayList<>(symbols.numbers(level).keySet());
        known.addAll(level > 0 ? List.of("size", "population") : List.of());
        findings.unknown(
                member,
                name,
                "level " + symbols.levels().get(level).name() + " has no action, aggregate, attribute or let '" + name
                        + "'",
                known);
        return BAD;
    }

    private Term missing(Word word, Site site) {
        String name = Symbols.name(word);
        for (Symbol level : symbols.levels()) {
            if (symbols.numbers(level.level()).containsKey(name)
                    || (BuiltIns.OF_GROUPS.containsKey(name) && level.level() > 0)) {
                String belongs = "'" + name + "' belongs to level " + level.name();
                if (site.kind() == Site.Kind.CONSTANT) {
                    return refuse(
                            word,
                            belongs + ", and " + site.what() + " may use only "
                                    + (site.arguments().isEmpty() ? "numbers" : "its arguments") + " and params");
                } else if (site.level() != Symbols.FILE && level.level() > site.level()) {
                    findings.error(
                            word,
                            belongs + "; write " + level.name() + "." + name,
                            Fix.replace(Span.of(word), level.name() + "." + name));
                    return BAD;
                }
                return refuse(
                        word,
                        belongs + "; read it in a reduction, as in sum(j in "
                                + (site.level() == Symbols.FILE ? level.name() : "members") + ": j." + name + ")");
            }
        }
        if (symbols.named(site.level(), Kind.NETWORK).containsKey(name)
                || BuiltIns.SETS.containsKey(name)
                || symbols.named(Symbols.FILE, Kind.LEVEL).containsKey(name)) {
            return refuse(
                    word,
                    "'" + name + "' is a set of members, not a number; reduce over it, as in sum(j in " + name
                            + ": ...)");
        } else if (symbols.named(Symbols.FILE, Kind.DEF).containsKey(name)
                || BuiltIns.FUNCTIONS.containsKey(name)
                || name.equals("weight")) {
            return refuse(
                    word,
                    "'" + name + "' is a function; call it, as in " + name + (name.equals("weight") ? "(j)" : "(...)"));
        } else if (symbols.named(site.level(), Kind.UTILITY).containsKey(name)) {
            return refuse(word, "'" + name + "' is a utility component; to use its formula again, make it a let");
        }
        List<String> known = new ArrayList<>(site.arguments().keySet());
        known.addAll(symbols.numbers(site.level()).keySet());
        known.addAll(symbols.numbers(Symbols.FILE).keySet());
        known.addAll(site.level() > 0 ? List.of("size", "population") : List.of());
        Span before = new Span(
                Span.of(EcoreUtil2.getContainerOfType(word, Declaration.class)).offset(), 0);
        findings.unknown(
                word,
                name,
                "unknown name '" + name + "'",
                known,
                new Fix("Declare param '" + name + "'", before, "param " + name + " = 1\n"));
        return BAD;
    }

    private Term refuse(EObject where, String message) {
        findings.error(where, message);
        return BAD;
    }
}
