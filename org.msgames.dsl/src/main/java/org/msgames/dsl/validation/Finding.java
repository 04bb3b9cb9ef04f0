package org.msgames.dsl.validation;

import java.util.List;
import org.msgames.dsl.syntax.Span;
import org.msgames.solver.Problem;

/** A problem in a model's text, with the repairs that are known for it. */
public record Finding(Problem problem, Span span, List<Fix> fixes) {
    /** One edit. */
    public record Fix(String label, Span span, String replacement) {
        public static Fix replace(Span span, String replacement) {
            return new Fix("Change to '" + replacement + "'", span, replacement);
        }
    }
}
