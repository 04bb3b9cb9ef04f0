package org.msgames.dsl.scoping;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.msGame.Action;
import org.msgames.dsl.msGame.Aggregate;
import org.msgames.dsl.msGame.Attribute;
import org.msgames.dsl.msGame.Def;
import org.msgames.dsl.msGame.Let;
import org.msgames.dsl.msGame.Level;
import org.msgames.dsl.msGame.Model;
import org.msgames.dsl.msGame.Network;
import org.msgames.dsl.msGame.Param;
import org.msgames.dsl.msGame.Report;
import org.msgames.dsl.msGame.Utility;
import org.msgames.dsl.msGame.Word;
import org.msgames.dsl.scoping.Symbol.Kind;
import org.msgames.dsl.syntax.Span;
import org.msgames.dsl.validation.Findings;

/**
 * A model's declarations by name, and what each name in its text has been found to mean. Numbers, functions, levels,
 * networks and utility components are named apart, as each stands where no other can.
 */
public final class Symbols {
    /** The level of what is declared outside any. */
    public static final int FILE = -1;

    private record Space(int level, Kind kind) {}

    private final Findings findings;
    private final Map<Space, Map<String, Symbol>> byName = new HashMap<>();
    private final Map<Space, List<Symbol>> inOrder = new HashMap<>();
    private final List<Symbol> all = new ArrayList<>();
    private final Map<Word, Symbol> meanings = new LinkedHashMap<>();
    private final Set<Symbol> used = new HashSet<>();

    public Symbols(Model model, Findings findings) {
        this.findings = findings;
        for (EObject declaration : model.getDeclarations()) {
            if (declaration instanceof Param param) {
                declare(Kind.PARAM, FILE, param.getName(), param);
            } else if (declaration instanceof Def def) {
                declare(Kind.DEF, FILE, def.getName(), def);
            } else if (declaration instanceof Report report) {
                declare(Kind.REPORT, FILE, report.getName(), report);
            } else if (declaration instanceof Level level && declare(Kind.LEVEL, FILE, level.getName(), level)) {
                level.getForms()
                        .forEach(form ->
                                declareForm(form, declared(FILE, Kind.LEVEL).size() - 1));
            }
        }
    }

    /** Accents count the same whether they are composed or not. */
    public static String name(@Nullable Word word) {
        return word == null || word.getText() == null ? "" : Normalizer.normalize(word.getText(), Normalizer.Form.NFC);
    }

    private void declareForm(EObject form, int level) {
        if (form instanceof Attribute attribute) {
            declare(Kind.ATTRIBUTE, level, attribute.getName(), form);
        } else if (form instanceof Action action) {
            declare(Kind.ACTION, level, action.getName(), form);
        } else if (form instanceof Aggregate aggregate) {
            declare(Kind.AGGREGATE, level, aggregate.getName(), form);
        } else if (form instanceof Let let) {
            declare(Kind.LET, level, let.getName(), form);
        } else if (form instanceof Network network) {
            declare(Kind.NETWORK, level, network.getName(), form);
        } else if (form instanceof Utility utility) {
            declare(Kind.UTILITY, level, utility.getName(), form);
        }
    }

    private boolean declare(Kind kind, int level, @Nullable Word word, EObject declaration) {
        if (word == null) {
            return false;
        }
        List<Symbol> ofKind = inOrder.computeIfAbsent(new Space(level, kind), key -> new ArrayList<>());
        Symbol symbol = new Symbol(
                kind, name(word), kind == Kind.LEVEL ? ofKind.size() : level, ofKind.size(), word, declaration);
        Symbol earlier = byName.computeIfAbsent(space(level, kind), key -> new LinkedHashMap<>())
                .putIfAbsent(symbol.name(), symbol);
        if (earlier != null) {
            findings.error(
                    word,
                    "'" + symbol.name() + "' is already declared, as the "
                            + earlier.kind().label() + " on line " + findings.line(Span.of(earlier.word())));
        }
        ofKind.add(symbol);
        all.add(symbol);
        meanings.put(word, symbol);
        return true;
    }

    private static Space space(int level, Kind kind) {
        return switch (kind) {
            case PARAM, REPORT, ATTRIBUTE, ACTION, AGGREGATE, LET -> new Space(level, Kind.PARAM);
            default -> new Space(level, kind);
        };
    }

    /** What stands for a number on a level, or in the {@link #FILE}. */
    public Map<String, Symbol> numbers(int level) {
        return named(level, Kind.PARAM);
    }

    /** The defs or levels of the file, or the networks or components of a level. */
    public Map<String, Symbol> named(int level, Kind kind) {
        return Collections.unmodifiableMap(byName.getOrDefault(space(level, kind), Map.of()));
    }

    /** In the order written. */
    public List<Symbol> declared(int level, Kind kind) {
        return Collections.unmodifiableList(inOrder.getOrDefault(new Space(level, kind), List.of()));
    }

    public List<Symbol> levels() {
        return declared(FILE, Kind.LEVEL);
    }

    /** All but arguments and variables, in the order written. */
    public List<Symbol> all() {
        return Collections.unmodifiableList(all);
    }

    /** Declares a def's argument or a reduction's variable. */
    public Symbol local(Kind kind, int level, Word word, EObject declaration) {
        return meanings.computeIfAbsent(word, key -> new Symbol(kind, name(word), level, 0, word, declaration));
    }

    /** Notes what a name means, without counting it as a use. */
    public void mention(Word word, Symbol symbol) {
        meanings.put(word, symbol);
    }

    public void use(Word word, Symbol symbol) {
        mention(word, symbol);
        used.add(symbol);
    }

    public boolean isUsed(Symbol symbol) {
        return used.contains(symbol);
    }

    /** Every declared name and every use of one. Built-in and unknown names are not among them. */
    public Map<Word, Symbol> meanings() {
        return Collections.unmodifiableMap(meanings);
    }
}
