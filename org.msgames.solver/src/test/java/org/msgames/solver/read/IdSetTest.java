package org.msgames.solver.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdSetTest {
    /** So many that some share a hash, and only their text tells them apart. */
    private static final int COUNT = 200_000;

    @ParameterizedTest
    @CsvSource({"u, ''", "employee-, ''", "u, @example.", "employee-, @example.org"})
    void idsThatDifferAnywhereStayApart(String before, String after) {
        IdSet ids = new IdSet();
        for (int round = 0; round < 2; round++) {
            for (int index = 0; index < COUNT; index++) {
                assertEquals(index, ids.add(before + (COUNT + index) + after));
            }
        }
        assertEquals(before + (COUNT + 7) + after, ids.get(7));
        assertEquals(-1, ids.indexOf(before + 2 * COUNT + after));
    }
}
