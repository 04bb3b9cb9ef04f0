package org.msgames.dsl.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.msgames.dsl.syntax.Lines;
import org.msgames.dsl.syntax.Span;
import org.msgames.dsl.validation.Finding.Fix;
import org.msgames.solver.Place;
import org.msgames.solver.Problem;
import org.msgames.solver.outline.Suggestions;

/** Gathers what is wrong with one text. */
public final class Findings {
    private static final int MOST = 100;

    private final Lines lines;
    private final List<Finding> found = new ArrayList<>();
    private final Set<Span> marked = new HashSet<>();
    private final Set<String> unknown = new HashSet<>();
    private boolean failed;

    public Findings(String text) {
        lines = new Lines(text);
    }

    public Place place(Span span) {
        return lines.place(span);
    }

    public Place place(EObject element) {
        return place(Span.of(element));
    }

    public int line(Span span) {
        return place(span).line();
    }

    public void error(EObject element, String message, Fix... fixes) {
        failed = true;
        if (found.size() < MOST) {
            error(Span.of(element), message, fixes);
        }
    }

    public void error(Span span, String message, Fix... fixes) {
        failed = true;
        add(Problem.error(place(span), message), span, fixes);
    }

    public void warning(Span span, String message, Fix... fixes) {
        add(Problem.warning(place(span), message), span, fixes);
    }

    /** A name that is missing is one mistake, however often it is used, and gets the nearest known one. */
    public void unknown(EObject word, String name, String message, Collection<String> known, Fix... more) {
        failed = true;
        if (found.size() < MOST && unknown.add(message)) {
            Optional<String> meant = Suggestions.nearest(name, known);
            List<Fix> fixes = new ArrayList<>();
            meant.ifPresent(other -> fixes.add(Fix.replace(Span.of(word), other)));
            fixes.addAll(List.of(more));
            error(
                    word,
                    message
                            + meant.map(other -> "; did you mean '" + other + "'?")
                                    .orElse(""),
                    fixes.toArray(Fix[]::new));
        }
    }

    private void add(Problem problem, Span span, Fix... fixes) {
        if (found.size() < MOST && marked.add(span)) {
            found.add(new Finding(problem, span, List.of(fixes)));
        }
    }

    public boolean hasErrors() {
        return failed;
    }

    /** In the order of the text. */
    public List<Finding> all() {
        return found.stream()
                .sorted(Comparator.comparingInt(finding -> finding.span().offset()))
                .toList();
    }
}
