package org.msgames.dsl.syntax;

/** A token that is neither space nor comment. */
public record Lexeme(Kind kind, String text, int offset) {
    /** A free word is a NAME, whether or not the grammar has a use for it. */
    public enum Kind {
        NAME,
        RESERVED,
        NUMBER,
        TEXT,
        SYMBOL,
        INVALID,
        END
    }

    public Span span() {
        return new Span(offset, text.length());
    }

    public boolean is(String word) {
        return text.equals(word);
    }
}
