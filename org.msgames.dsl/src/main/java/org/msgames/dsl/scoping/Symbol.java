package org.msgames.dsl.scoping;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.msgames.dsl.msGame.Word;

/**
 * Something that a model names.
 *
 * @param level the level that it belongs to or is, else -1
 * @param index its position among those of its kind there
 * @param word its name where it is declared
 * @param declaration the form that declares it
 */
public record Symbol(Kind kind, String name, int level, int index, Word word, EObject declaration) {
    /** An ARGUMENT is a def's, a VARIABLE a reduction's. */
    public enum Kind {
        PARAM,
        DEF,
        LEVEL,
        REPORT,
        ATTRIBUTE,
        ACTION,
        AGGREGATE,
        LET,
        NETWORK,
        UTILITY,
        ARGUMENT,
        VARIABLE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
