package org.msgames.dsl.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.msgames.dsl.msGame.Model;
import org.msgames.dsl.msGame.Setting;
import org.msgames.dsl.msGame.Solve;
import org.msgames.dsl.scoping.BuiltIns;
import org.msgames.dsl.scoping.Symbol;
import org.msgames.dsl.scoping.Symbol.Kind;
import org.msgames.dsl.scoping.Symbols;
import org.msgames.dsl.syntax.Span;
import org.msgames.dsl.validation.Finding.Fix;
import org.msgames.dsl.validation.Findings;
import org.msgames.solver.Algorithm;
import org.msgames.solver.outline.Outline;

/** Checks a parsed model and lowers it, in one walk, so that whatever passes can be lowered. */
public final class Lowering {
    public static final int MOST_LEVELS = 50;

    private static final Set<Kind> MEANT_FOR_USE =
            EnumSet.of(Kind.PARAM, Kind.DEF, Kind.ATTRIBUTE, Kind.LET, Kind.NETWORK);

    private final Symbols symbols;
    private final Findings findings;
    private final Definitions definitions;

    private Lowering(Symbols symbols, Findings findings) {
        this.symbols = symbols;
        this.findings = findings;
        definitions = new Definitions(symbols, findings);
    }

    /** Empty where there is an error. The model may be one with parts missing after a syntax error. */
    public static Optional<Outline> lower(Model model, Symbols symbols, Findings findings) {
        return new Lowering(symbols, findings).outline(model);
    }

    private Optional<Outline> outline(Model model) {
        if (symbols.levels().isEmpty()) {
            findings.error(
                    model.getName() == null ? model : model.getName(),
                    "the game has no level; add one with agents, an action and a utility");
        } else if (symbols.levels().size() > MOST_LEVELS) {
            findings.error(
                    symbols.levels().get(MOST_LEVELS).word(), "a game can have at most " + MOST_LEVELS + " levels");
            return Optional.empty();
        }
        List<Outline.Formula> params = formulas(Kind.PARAM);
        symbols.declared(Symbols.FILE, Kind.DEF).forEach(definitions::of);
        List<Outline.Level> levels = new ArrayList<>();
        for (int index = 0; index < symbols.levels().size(); index++) {
            levels.add(
                    new Levels(symbols, findings, definitions, index).lower(index == 0 ? null : levels.get(index - 1)));
        }
        Outline outline =
                new Outline(Symbols.name(model.getName()), params, levels, formulas(Kind.REPORT), defaults(model));
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        warn(outline);
        return Optional.of(outline);
    }

    private List<Outline.Formula> formulas(Kind kind) {
        return symbols.declared(Symbols.FILE, kind).stream()
                .map(symbol ->
                        new Outline.Formula(symbol.name(), definitions.of(symbol), findings.place(symbol.word())))
                .toList();
    }

    private Outline.Defaults defaults(Model model) {
        List<Solve> forms = model.getDeclarations().stream()
                .filter(Solve.class::isInstance)
                .map(Solve.class::cast)
                .toList();
        if (forms.isEmpty() || forms.get(0).getAlgorithm() == null) {
            return Outline.Defaults.NONE;
        } else if (forms.size() > 1) {
            findings.error(
                    Span.keyword(forms.get(1), "solve"),
                    "'solve with' is already given, on line "
                            + findings.place(forms.get(0)).line());
        }
        Solve solve = forms.get(0);
        String algorithm = Symbols.name(solve.getAlgorithm()).replace(" ", "");
        if (Algorithm.labelled(algorithm).isEmpty()) {
            List<String> known =
                    Arrays.stream(Algorithm.values()).map(Algorithm::label).toList();
            findings.unknown(
                    solve.getAlgorithm(),
                    algorithm,
                    "unknown algorithm '" + algorithm + "' (there are " + String.join(", ", known) + ")",
                    known);
        }
        List<Outline.Formula> options = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Setting setting : solve.getBraces() == null
                ? List.<Setting>of()
                : solve.getBraces().getSettings()) {
            String name = Symbols.name(setting.getName());
            if (!BuiltIns.SOLVE_OPTIONS.contains(name) && setting.getName() != null) {
                findings.unknown(
                        setting.getName(),
                        name,
                        "unknown option '" + name + "' (there are " + String.join(", ", BuiltIns.SOLVE_OPTIONS) + ")",
                        BuiltIns.SOLVE_OPTIONS);
            } else if (!seen.add(name)) {
                findings.error(setting, "'" + name + "' is given twice");
            }
            options.add(new Outline.Formula(
                    name,
                    definitions.formulas().number(setting.getValue(), Site.constant("an option")),
                    findings.place(setting)));
        }
        return new Outline.Defaults(new Outline.Text(algorithm, findings.place(solve.getAlgorithm())), options);
    }

    private void warn(Outline outline) {
        for (Symbol symbol : symbols.all()) {
            if (MEANT_FOR_USE.contains(symbol.kind()) && !symbols.isUsed(symbol)) {
                boolean inBraces = symbol.kind() == Kind.ATTRIBUTE
                        && symbols.meanings().values().stream()
                                        .filter(symbol::equals)
                                        .limit(2)
                                        .count()
                                > 1;
                Fix[] fixes = inBraces
                        ? new Fix[0]
                        : new Fix[] {new Fix("Remove '" + symbol.name() + "'", Span.of(symbol.declaration()), "")};
                findings.warning(
                        Span.of(symbol.word()), symbol.kind().label() + " " + symbol.name() + " is unused", fixes);
            }
        }
        if (outline.levels().stream()
                .flatMap(level -> level.utilities().stream())
                .noneMatch(utility -> definitions.moves(utility.term()))) {
            findings.warning(
                    Span.of(symbols.declared(0, Kind.ACTION).get(0).word()),
                    "no utility depends on the agent's own action, "
                            + outline.action().name() + ", so any action is as good as any other");
        }
    }
}
