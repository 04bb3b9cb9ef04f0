package org.msgames.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.msGame.Action;
import org.msgames.dsl.msGame.Attribute;
import org.msgames.dsl.msGame.Expression;
import org.msgames.dsl.msGame.Form;
import org.msgames.dsl.msGame.Level;
import org.msgames.dsl.msGame.Utility;
import org.msgames.dsl.scoping.Symbol;
import org.msgames.dsl.scoping.Symbol.Kind;
import org.msgames.dsl.scoping.Symbols;
import org.msgames.dsl.syntax.Span;
import org.msgames.dsl.validation.Findings;
import org.msgames.solver.outline.Members;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Outline;
import org.msgames.solver.outline.Term;

/** Lowers one level. */
record Levels(Symbols symbols, Findings findings, Definitions definitions, int index) {
    Outline.Level lower(Outline.@Nullable Level below) {
        Symbol symbol = symbols.levels().get(index);
        Level level = (Level) symbol.declaration();
        Sources sources = new Sources(symbols, findings, definitions, index);
        Members members = sources.members(level);
        if (members instanceof Members.ByColumn
                && below != null
                && !hasTable(below.members())
                && !below.members().equals(Sources.BAD)) {
            findings.error(
                    symbol.word(),
                    "'groups by' reads a column of level " + below.name()
                            + "'s table, and that level has none; give it one with from \"FILE\"");
        }
        List<Outline.Formula> aggregates =
                only(Kind.AGGREGATE, index > 0, "only a later level has an aggregate; agents have an action").stream()
                        .map(this::formula)
                        .toList();
        List<Symbol> actions =
                only(Kind.ACTION, index == 0, "only the first level has an action; a group's is its aggregate");
        if (index == 0 && actions.isEmpty() && aggregates.isEmpty()) {
            findings.error(
                    symbol.word(), "level " + symbol.name() + " has no action; add one, as in 'action x in [0, 1]'");
        }
        return new Outline.Level(
                symbol.name(),
                findings.place(symbol.word()),
                members,
                symbols.declared(index, Kind.ATTRIBUTE).stream()
                        .map(attribute -> attribute(attribute, members, sources))
                        .toList(),
                actions.isEmpty() ? null : action(actions.get(0)),
                aggregates.isEmpty() ? null : aggregates.get(0),
                symbols.declared(index, Kind.NETWORK).stream()
                        .map(sources::network)
                        .toList(),
                symbols.declared(index, Kind.LET).stream().map(this::formula).toList(),
                utilities(level));
    }

    private static boolean hasTable(Members members) {
        return members instanceof Members.FromTable || (members instanceof Members.ByColumn by && by.table() != null);
    }

    private List<Symbol> only(Kind kind, boolean belongs, String otherwise) {
        List<Symbol> declared = symbols.declared(index, kind);
        if (!belongs && !declared.isEmpty()) {
            findings.error(declared.get(0).word(), otherwise);
        } else if (declared.size() > 1) {
            findings.error(
                    declared.get(1).word(),
                    "a level has one " + kind.label() + ", and this one has '"
                            + declared.get(0).name() + "' already");
        }
        return declared;
    }

    private Outline.Formula formula(Symbol symbol) {
        Term term = definitions.of(symbol);
        return new Outline.Formula(
                symbol.name(),
                term.op().isCondition() ? Term.of(Op.IF, term, Term.ONE, Term.ZERO) : term,
                findings.place(symbol.word()));
    }

    private Outline.Attribute attribute(Symbol symbol, Members members, Sources sources) {
        Attribute attribute = (Attribute) symbol.declaration();
        String name = symbol.name();
        if (attribute.getValue() != null) {
            return new Outline.Attribute(name, findings.place(symbol.word()), definitions.of(symbol), null);
        } else if (members instanceof Members.Listed listed && attribute.getColumn() == null) {
            // After another error, a missing value is most likely a mistyped one.
            listed.members().stream()
                    .filter(member -> !findings.hasErrors()
                            && member.values().stream()
                                    .noneMatch(value -> value.name().equals(name)))
                    .findFirst()
                    .ifPresent(member -> findings.error(
                            symbol.word(),
                            "attribute " + name + " has no value for "
                                    + member.id().text() + " (line "
                                    + member.id().place().line() + "); give it in braces, as { " + name
                                    + " = 1 }, or give the attribute a formula"));
        } else if (!hasTable(members) && !members.equals(Sources.BAD)) {
            findings.error(
                    symbol.word(),
                    "attribute " + name
                            + " has no values, as this level has no table; give it a formula, as in 'attribute " + name
                            + " = 1'");
        }
        return new Outline.Attribute(
                name,
                findings.place(symbol.word()),
                null,
                attribute.getColumn() == null ? null : sources.text(attribute.getColumn()));
    }

    private Outline.Action action(Symbol symbol) {
        Action action = (Action) symbol.declaration();
        if (action.getValues().isEmpty()) {
            findings.error(symbol.word(), "the action set of " + symbol.name() + " is empty; list at least one action");
        }
        return new Outline.Action(
                symbol.name(),
                findings.place(symbol.word()),
                action.isFinite(),
                action.getValues().stream()
                        .map(value -> value(value, Site.of(Site.Kind.FIXED, "an action set", index)))
                        .toList(),
                action.getStart() == null
                        ? null
                        : value(action.getStart(), Site.of(Site.Kind.DRAWN, "a start", index)));
    }

    private Outline.Value value(Expression expression, Site site) {
        Formulas formulas = definitions.formulas();
        return new Outline.Value(formulas.apart(() -> formulas.number(expression, site)), findings.place(expression));
    }

    private List<Outline.Formula> utilities(Level level) {
        List<Outline.Formula> utilities = new ArrayList<>();
        for (Form form : level.getForms()) {
            if (form instanceof Utility utility) {
                Term term = definitions
                        .formulas()
                        .number(utility.getValue(), Site.of(Site.Kind.PAYOFF, "a utility", index));
                Span span = utility.getName() == null ? Span.keyword(utility, "utility") : Span.of(utility.getName());
                utilities.add(new Outline.Formula(Symbols.name(utility.getName()), term, findings.place(span)));
            }
        }
        return utilities;
    }
}
