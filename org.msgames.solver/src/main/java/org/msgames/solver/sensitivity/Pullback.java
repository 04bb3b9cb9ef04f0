package org.msgames.solver.sensitivity;

import org.jspecify.annotations.Nullable;
import org.msgames.solver.data.GameData;
import org.msgames.solver.data.Pairs;

/** One step of the chain rule, backwards: from the worth of a variable's values to that of one of its inputs. */
@FunctionalInterface
interface Pullback {
    /** Adds to the input's worth. What is worth nothing passes on nothing, even through an infinite derivative. */
    void add(double[] worth, double[] inputWorth);

    /** The input belongs to the same member, or to one of its groups. */
    static Pullback own(GameData data, int level, int inputLevel, double[] factor) {
        int[] owner = new int[factor.length];
        for (int member = 0; member < owner.length && inputLevel != Formulas.SINGLE; member++) {
            owner[member] = member;
            for (int below = level; below < inputLevel; below++) {
                owner[member] = data.level(below).parent()[owner[member]];
            }
        }
        return (worth, inputWorth) -> {
            for (int member = 0; member < factor.length; member++) {
                inputWorth[owner[member]] += times(worth[member], factor[member]);
            }
        };
    }

    /** The input belongs to the members at hand. Without factors by pair, each is 1. */
    static Pullback pairs(Pairs pairs, double[] byOwner, double @Nullable [] byPair) {
        int[] start = pairs.start();
        return (worth, inputWorth) -> {
            for (int own = 0; own < byOwner.length; own++) {
                double scale = times(worth[own], byOwner[own]);
                for (int pair = start[own]; pair < start[own + 1] && scale != 0; pair++) {
                    inputWorth[pairs.hand(pair)] += byPair == null ? scale : times(scale, byPair[pair]);
                }
            }
        };
    }

    /** The input belongs to all other members of the same run: one pass from each end, so that nothing is subtracted. */
    static Pullback allOthers(int[] first, double[] byOwner, double[] byMember) {
        return (worth, inputWorth) -> {
            for (int run = 0; run + 1 < first.length; run++) {
                double before = 0;
                double after = 0;
                for (int up = first[run], down = first[run + 1] - 1; down >= first[run]; up++, down--) {
                    inputWorth[up] += times(before, byMember[up]);
                    before += times(worth[up], byOwner[up]);
                    inputWorth[down] += times(after, byMember[down]);
                    after += times(worth[down], byOwner[down]);
                }
            }
        };
    }

    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
