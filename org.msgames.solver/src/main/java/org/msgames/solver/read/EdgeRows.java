package org.msgames.solver.read;

import java.util.List;
import java.util.function.IntFunction;
import org.msgames.solver.Place;
import org.msgames.solver.Problem;

/**
 * Edges as a source gives them, self-loops and repeats included, between indices into a level's ids.
 *
 * @param weights empty where all are 1
 * @param undirected whether the source itself says so
 */
@SuppressWarnings("ArrayRecordComponent")
public record EdgeRows(
        int[] from,
        int[] to,
        double[] weights,
        boolean undirected,
        IntFunction<Place> places,
        List<Problem> warnings,
        String account) {}
