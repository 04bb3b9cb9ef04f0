package org.msgames.solver.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickExpTest {
    @Test
    void staysWithinThreeUnitsInTheLastPlace() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 200_000; draw++) {
            double x = Math.scalb(random.nextDouble(-700, 700), -random.nextInt(20));
            double exact = StrictMath.exp(x);
            assertEquals(exact, QuickExp.of(x), 3 * Math.ulp(exact));
        }
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                0,
                -0.0,
                1e-300,
                709.9,
                -745.2,
                1e300,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY
            })
    void isExactAtTheExtremes(double x) {
        assertEquals(StrictMath.exp(x), QuickExp.of(x));
    }
}
