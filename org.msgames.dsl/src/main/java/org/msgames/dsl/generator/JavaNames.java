package org.msgames.dsl.generator;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns the model's names into distinct Java names that are pure ASCII, so that any compiler setting reads them. */
final class JavaNames {
    private static final int LONGEST = 60;
    private static final Set<String> KEYWORDS = words("""
            _ abstract assert boolean break byte case catch char class const continue default do double else enum
            extends false final finally float for goto if implements import instanceof int interface long native new
            null package permits private protected public record return sealed short static strictfp super switch
            synchronized this throw throws transient true try var void volatile while yield""");
    private static final Set<String> OUR_TYPES =
            words("Double Formulas Game Inputs Math Override Payoffs String java org");
    private static final Set<String> OUR_VARIABLES = words("""
            RUN agentSlope agentsAtOnce allIdle before curvature curvatures e end f first flops from held inputs j level
            member out passed quickExp rest running scratch slopes slot step to total totals x""");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();
    private int locals;

    static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    static String className(String game) {
        String name = ascii(game);
        return isKeyword(name) || OUR_TYPES.contains(name) || name.matches("Part\\d+") ? name + "Game" : name;
    }

    /** A name not given before, from these words in camel case. */
    String fresh(String first, String... more) {
        StringBuilder joined = new StringBuilder(ascii(first));
        for (String word : more) {
            String next = ascii(word);
            joined.append(Character.toUpperCase(next.charAt(0))).append(next, 1, next.length());
        }
        String wanted = joined.toString().replaceFirst("^Part(?=\\d)", "part");
        String name = wanted;
        while (isKeyword(name) || OUR_TYPES.contains(name) || OUR_VARIABLES.contains(name) || !taken.add(name)) {
            name = wanted + "_" + lastSuffix.merge(wanted, 1, Integer::sum);
        }
        return name;
    }

    /** A name not given before, for a local variable. */
    String local(String wanted) {
        String name = ascii(wanted).replaceFirst("^Part", "part");
        locals++;
        String local = name + (Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "") + locals;
        return taken.add(local) ? local : local(wanted);
    }

    /** Accents go, Greek letters are spelt out, and other letters give their code point. */
    static String ascii(String name) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD).codePoints().forEach(c -> {
            if (out.length() >= LONGEST || Character.getType(c) == Character.NON_SPACING_MARK) {
                return;
            } else if (c < 128) {
                out.append(Character.isLetterOrDigit(c) ? (char) c : '_');
            } else if (Character.isLetter(c) && Character.UnicodeScript.of(c) == Character.UnicodeScript.GREEK) {
                String full = Character.getName(c).replace("LAMDA", "LAMBDA").replaceAll(".*[^A-Z]", "");
                String letter = full.toLowerCase(Locale.ROOT);
                out.append(Character.isUpperCase(c) ? full.charAt(0) + letter.substring(1) : letter);
            } else {
                out.append('u').append(Integer.toHexString(c));
            }
        });
        return out.length() == 0 || Character.isDigit(out.charAt(0)) ? "v" + out : out.toString();
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
