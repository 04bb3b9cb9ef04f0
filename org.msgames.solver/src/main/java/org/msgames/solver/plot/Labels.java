package org.msgames.solver.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import org.msgames.solver.result.Decimals;

/** Numbers and names as a reader sees them, the same in every locale. */
public final class Labels {
    private Labels() {}

    /** Six significant digits, without trailing zeros. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = exponent(rounded);
        return exponent >= -4 && exponent < Math.max(digits, 6) ? rounded.toPlainString() : scientific(rounded);
    }

    /** A whole number with its thousands marked. */
    public static String count(long value) {
        return Decimals.grouped(value);
    }

    /** {@code 1 agent}, {@code 1,005 agents}, for nouns whose plural adds an s. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    static String scientific(BigDecimal value) {
        int exponent = exponent(value);
        return value.signum() == 0
                ? "0"
                : value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    /** The text, cut short with an ellipsis where it is wider than the room. */
    static String fit(Surface surface, String text, double room) {
        if (surface.textWidth(text) <= room) {
            return text;
        }
        int fits = 0;
        int tooMany = text.codePointCount(0, text.length());
        while (tooMany - fits > 1) {
            int middle = (fits + tooMany) >>> 1;
            if (surface.textWidth(cut(text, middle)) <= room) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return cut(text, fits);
    }

    private static String cut(String text, int codePoints) {
        return text.substring(0, text.offsetByCodePoints(0, codePoints)) + "…";
    }
}
