package org.msgames.solver.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteNumbersTest {
    private static final int DRAWS = Integer.getInteger("msgames.draws", 5_000);

    private static int read(String text, double[] number) {
        byte[] bytes = Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), text.length() + 64);
        return ByteNumbers.read(bytes, 0, number, 0);
    }

    private static void assertReadAsJavaReads(String text) {
        for (String end : List.of(",5", ";5", "|5", "\n5")) {
            double[] number = new double[1];
            assertEquals(text.length(), read(text + end, number), text);
            assertEquals(Double.parseDouble(text), number[0], text);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0",
                "-0.0",
                "1.",
                ".5",
                "9.99999999",
                "9.999999999",
                "0.5e1",
                "1E+3",
                "0e-100",
                "9007199254740993",
                "9007199254740992.5",
                "4503599627370497.5",
                "999999999999999999",
                "9223372036854775807",
                "18446744073709551617",
                "1.8446744073709551617",
                "0.000000000000000000000000001",
                "1e23",
                "1.7976931348623157e308",
                "4.9e-324",
                "1e-400"
            })
    void edgeCasesAreReadAsJavaReadsThem(String text) {
        assertReadAsJavaReads(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "-,", ".,", "1e,", "1e-,", "e5,", "1e400,", "NaN,"})
    void whatIsNoFiniteNumberIsRefused(String text) {
        assertEquals(-1, read(text, new double[1]));
    }

    @Test
    void decimalsNextToATieAreRoundedToTheRightSide() {
        Random random = new Random(1);
        for (int draw = 0; draw < DRAWS; draw++) {
            double below = random.nextDouble() * Math.pow(10, random.nextInt(-30, 30));
            BigDecimal tie = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
            int digits = random.nextInt(1, 22);
            assertReadAsJavaReads(
                    tie.round(new MathContext(digits, RoundingMode.DOWN)).toString());
            assertReadAsJavaReads(
                    tie.round(new MathContext(digits, RoundingMode.UP)).toPlainString());
        }
    }
}
