package org.msgames.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.Analysis;
import org.msgames.dsl.ide.Document.Highlight;
import org.msgames.dsl.ide.Document.Link;
import org.msgames.dsl.ide.Document.Occurrence;
import org.msgames.dsl.ide.Document.Role;
import org.msgames.dsl.msGame.FileName;
import org.msgames.dsl.msGame.Id;
import org.msgames.dsl.msGame.Model;
import org.msgames.dsl.msGame.Text;
import org.msgames.dsl.msGame.Word;
import org.msgames.dsl.scoping.Symbol;
import org.msgames.dsl.syntax.Lexeme;
import org.msgames.dsl.syntax.Quoted;
import org.msgames.dsl.syntax.Span;

/** A model's names, ids and quoted texts, by where they stand. */
final class Words {
    record Found(Span span, EObject element, @Nullable Symbol symbol) {}

    private final Analysis analysis;
    private final NavigableMap<Integer, Found> byOffset = new TreeMap<>();

    Words(Analysis analysis) {
        this.analysis = analysis;
        analysis.model().eAllContents().forEachRemaining(element -> {
            if (element instanceof Word || element instanceof Id || element instanceof Text) {
                Span span = Span.of(element);
                byOffset.put(
                        span.offset(),
                        new Found(span, element, analysis.symbols().meanings().get(element)));
            }
        });
    }

    static Role role(Symbol.Kind kind) {
        return kind == Symbol.Kind.AGGREGATE
                ? Role.ACTION
                : kind == Symbol.Kind.ARGUMENT ? Role.VARIABLE : Role.valueOf(kind.name());
    }

    /** A caret just after a word is still at it. */
    Optional<Found> at(int offset) {
        return Optional.ofNullable(byOffset.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(found -> offset <= found.span().end());
    }

    List<Found> all() {
        return List.copyOf(byOffset.values());
    }

    /** Whether a name is a keyword where it stands. */
    boolean isKeyword(Lexeme lexeme) {
        return lexeme.kind() == Lexeme.Kind.NAME
                && at(lexeme.offset())
                        .filter(found -> found.span().end() > lexeme.offset())
                        .isEmpty();
    }

    List<Highlight> highlights() {
        List<Highlight> highlights = new ArrayList<>();
        for (Lexeme lexeme : analysis.lexemes()) {
            Found found = byOffset.get(lexeme.offset());
            if (found != null && found.symbol() != null) {
                highlights.add(new Highlight(found.span(), role(found.symbol().kind())));
            } else if (found != null && lexeme.kind() == Lexeme.Kind.NAME) {
                roleOfUndeclared(found.element(), lexeme.text())
                        .ifPresent(role -> highlights.add(new Highlight(found.span(), role)));
            } else if (isKeyword(lexeme) && Glossary.FREE_KEYWORDS.contains(lexeme.text())) {
                highlights.add(new Highlight(lexeme.span(), Role.KEYWORD));
            }
        }
        return highlights;
    }

    private static Optional<Role> roleOfUndeclared(EObject element, String text) {
        if (element instanceof Id) {
            return Optional.of(text.equals("all") ? Role.KEYWORD : Role.MEMBER);
        }
        return element.eContainer() instanceof Model
                ? Optional.of(Role.LEVEL)
                : Glossary.builtIn(text).map(meaning -> Role.BUILT_IN);
    }

    Optional<Link> link(int offset) {
        return at(offset).flatMap(found -> {
            if (found.symbol() != null) {
                return Optional.of(new Link(found.span(), Span.of(found.symbol().word()), null));
            } else if (found.element() instanceof Text text
                    && text.eContainer() instanceof FileName file
                    && text.equals(file.getPath())) {
                return Optional.of(new Link(found.span(), null, Quoted.text(text.getText())));
            }
            return Optional.empty();
        });
    }

    List<Occurrence> occurrences(int offset) {
        Symbol symbol = at(offset).map(Found::symbol).orElse(null);
        return symbol == null
                ? List.of()
                : byOffset.values().stream()
                        .filter(found -> symbol.equals(found.symbol()))
                        .map(found ->
                                new Occurrence(found.span(), found.element().equals(symbol.word())))
                        .toList();
    }
}
