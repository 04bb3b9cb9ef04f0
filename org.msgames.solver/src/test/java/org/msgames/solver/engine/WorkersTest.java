package org.msgames.solver.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void eachTaskOfEachRoundRunsOnce() {
        int[] runs = new int[5];
        try (Workers workers = new Workers(3)) {
            for (int round = 0; round < 1000; round++) {
                workers.run(1 + round % 5, (worker, task) -> runs[task]++);
            }
        }
        assertArrayEquals(new int[] {1000, 800, 600, 400, 200}, runs);
    }

    @Test
    void aFailureReachesTheCallerAndSparesTheNextRound() {
        try (Workers workers = new Workers(2)) {
            assertThrows(
                    ArithmeticException.class, () -> workers.run(50, (worker, task) -> Math.floorDiv(1, task - 20)));
            AtomicInteger sum = new AtomicInteger();
            workers.run(50, (worker, task) -> sum.addAndGet(task));
            assertEquals(49 * 50 / 2, sum.get());
        }
    }
}
