package org.msgames.solver.data;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.msgames.solver.Place;
import org.msgames.solver.Problem;
import org.msgames.solver.read.CellText;
import org.msgames.solver.read.IdSet;

/** Where a level has whatever ids a file mentions, a slip of the hand makes a member. This finds the likely ones. */
final class LookAlikes {
    /** Larger sets are written by programs, which may well tell ids apart by case. */
    private static final int MOST_IDS = 20_000;

    private LookAlikes() {}

    static Optional<Problem> warning(String level, IdSet ids, IntFunction<Place> places) {
        Map<String, Integer> firstLike = new HashMap<>();
        int count = 0;
        String example = "";
        Place place = Place.NOWHERE;
        for (int index = 0; index < ids.size() && ids.size() <= MOST_IDS; index++) {
            Integer earlier = firstLike.putIfAbsent(plain(ids.get(index)), index);
            if (earlier != null && count++ == 0) {
                example = CellText.quoted(ids.get(earlier)) + " and " + CellText.quoted(ids.get(index));
                place = places.apply(index);
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        place,
                        example + " are two members of level " + level
                                + (count > 1 ? ", one of " + count + " pairs that look alike" : "")
                                + "; if they are one, spell them alike"));
    }

    /** Without letter case, wide letters, doubled spaces or a full stop at the end. */
    private static String plain(String id) {
        String plain = CellText.normalized(id, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("  ", " ");
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }
}
