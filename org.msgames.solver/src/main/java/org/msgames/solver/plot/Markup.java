package org.msgames.solver.plot;

/** Keeps text from becoming markup in XML, SVG and HTML. */
public final class Markup {
    private Markup() {}

    /**
     * The text, safe within an element and within either kind of quotes. A character that XML 1.0 cannot hold becomes
     * visible: a control character as its picture (U+2400 on), any other as U+FFFD.
     */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 8);
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                // A parser would turn these three into spaces within an attribute.
                case '\'', '\t', '\n', '\r' -> escaped.append("&#").append(c).append(';');
                default -> escaped.appendCodePoint(c < ' ' ? 0x2400 + c : isCharacter(c) ? c : 0xfffd);
            }
        });
        return escaped.toString();
    }

    private static boolean isCharacter(int c) {
        return (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE) && c != 0xfffe && c != 0xffff;
    }
}
