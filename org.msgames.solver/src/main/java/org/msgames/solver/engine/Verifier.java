package org.msgames.solver.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.data.ActionSets;
import org.msgames.solver.data.Column;

/**
 * Decides whether actions are an equilibrium. It trusts nothing that an iteration has kept or concluded: it has a
 * profile of its own, whose aggregates it works out afresh, and it finds each agent's best deviation by its own means.
 *
 * <p>An agent passes if its best response is within the tolerance of its action, relative to the largest action, and
 * it gains no more than the tolerance, relative to its own utility where that is above 1. The second test is for jumps,
 * where a tiny move gains much, and for small agents among giants.
 */
final class Verifier {
    private final Profile profile;
    private final BitSet concave;
    private final double tolerance;
    private final double scale;
    private final double[] actions;
    private final int[] groups;
    private final ActionSets sets;
    private final boolean finite;
    private final boolean quadratic;
    private final boolean smooth;
    private final int[] componentCounts;
    private final int mostComponents;

    private Verifier(Profile profile, BitSet concave, double tolerance) {
        this.profile = profile;
        this.concave = concave;
        this.tolerance = tolerance;
        double largest = profile.scale();
        scale = largest == 0 ? 1 : largest;
        actions = profile.actions(0);
        groups = profile.data().level(0).parent();
        sets = profile.data().actions();
        finite = sets.isFinite();
        quadratic = profile.game().shape().quadratic();
        smooth = profile.game().derivatives().smoothInOwnAction();
        componentCounts = profile.game().outline().levels().stream()
                .mapToInt(level -> level.utilities().size())
                .toArray();
        mostComponents = Arrays.stream(componentCounts).max().orElse(0);
    }

    /** Judges the agents' actions in the profile, and leaves its aggregates current. */
    static Verdict verify(Profile profile, BitSet concave, double tolerance) {
        profile.refresh();
        Verifier verifier = new Verifier(profile, concave, tolerance);
        Findings[] parts = new Findings[Chunks.of(profile.data().agentCount()).count()];
        profile.forEach(0, (cursor, chunk, from, to) -> {
            parts[chunk] = verifier.new Findings(cursor);
            for (int agent = from; agent < to && parts[chunk].faulty < 0; agent++) {
                parts[chunk].examine(agent);
            }
        });
        return verifier.verdict(parts);
    }

    private Verdict verdict(Findings[] parts) {
        Findings worst = parts[0];
        double distance = 0;
        int searched = 0;
        boolean passes = true;
        for (Findings part : parts) {
            if (part.faulty >= 0) {
                return new Verdict(
                        false, Double.NaN, Double.NaN, part.faulty, Double.NaN, 0, Faults.of(profile, part.faulty));
            }
            worst = part.gain > worst.gain ? part : worst;
            distance = Math.max(distance, part.distance);
            searched += part.searched;
            passes &= !part.gainsTooMuch;
        }
        double residual = distance / scale;
        return new Verdict(
                passes && residual <= tolerance, residual, worst.gain, worst.agent, worst.deviation, searched, null);
    }

    /** What one run of agents showed. */
    private final class Findings {
        private final Cursor cursor;
        private final Deviation utility;
        private final double[] components;
        private @Nullable Search search;
        private int checkedGroup = -1;
        private int faulty = -1;
        private int agent = -1;
        private double gain = -1;
        private double deviation;
        private double distance;
        private int searched;
        private boolean gainsTooMuch;

        Findings(Cursor cursor) {
            this.cursor = cursor;
            utility = new Deviation(cursor.payoffs(), profile.game().shape().pieces());
            components = new double[mostComponents];
        }

        void examine(int member) {
            double x = actions[member];
            cursor.moveTo(0, member);
            if (!Double.isFinite(x) || Starts.nearest(sets, member, x) != x || !isDefined(member)) {
                faulty = member;
            } else if (finite) {
                compareChoices(member, x);
            } else if (!meetsFirstOrderTest(member, x)) {
                searchInterval(member, x);
            }
        }

        private boolean isDefined(int member) {
            double sum = sumOfComponents(0);
            if (groups[member] != checkedGroup) {
                checkedGroup = groups[member];
                sum += sumAbove(checkedGroup);
            }
            return Double.isFinite(sum);
        }

        /** Not finite if an aggregate or a component of the entered groups is not. */
        private double sumAbove(int group) {
            double sum = 0;
            int at = group;
            for (int level = 1; level < componentCounts.length; level++) {
                sum += 0 * profile.actions(level)[at] + sumOfComponents(level);
                at = profile.data().level(level).parent()[at];
            }
            return sum;
        }

        private double sumOfComponents(int level) {
            cursor.payoffs().components(level, components);
            double sum = 0;
            for (int component = 0; component < componentCounts[level]; component++) {
                sum += components[component];
            }
            return sum;
        }

        private void compareChoices(int member, double x) {
            utility.standAt(x);
            searched++;
            note(member, x, x, 0);
            double best = x;
            double most = 0;
            for (Column choice : sets.choices()) {
                double offered = utility.gain(choice.get(member));
                if (offered > utility.noise() && offered > most) {
                    best = choice.get(member);
                    most = offered;
                }
            }
            gainsTooMuch |= best != x;
            note(member, x, best, most);
        }

        /** Where the utility is concave, the best response is where the slope changes sign. False if that is no help. */
        private boolean meetsFirstOrderTest(int member, double x) {
            if (!quadratic && !concave.get(member)) {
                return false;
            }
            double slope = utility.at(x);
            double lower = sets.lower().get(member);
            double upper = sets.upper().get(member);
            if (quadratic && utility.curvature() < 0 && Double.isFinite(slope)) {
                double best = Ascent.ofQuadratic(x, slope, utility.curvature(), lower, upper);
                note(member, x, best, (best - x) * (slope + 0.5 * utility.curvature() * (best - x)));
                return true;
            } else if ((quadratic && utility.curvature() != 0) || Double.isNaN(slope)) {
                return false;
            }
            double probe = slope == 0 ? x : Ascent.clip(x + Math.copySign(tolerance * scale, slope), lower, upper);
            double slopeThere = probe == x ? slope : utility.at(probe);
            if (probe == x && (slope == 0 || x == (slope > 0 ? upper : lower))) {
                note(member, x, x, 0);
            } else if (Double.isFinite(slope - slopeThere) && slope * slopeThere <= 0 && smooth) {
                double move = (probe - x) * slope / (slope - slopeThere);
                note(member, x, x + move, 0.5 * slope * move);
            } else {
                return climbs(member, x, slope, Ascent.from(x, lower, upper, utility));
            }
            return true;
        }

        private boolean climbs(int member, double x, double slope, double peak) {
            utility.standAt(x);
            double offered = Double.isInfinite(peak) ? Double.POSITIVE_INFINITY : utility.gain(peak);
            if (offered == Double.NEGATIVE_INFINITY) {
                return false;
            } else if (offered > utility.noise()) {
                note(member, x, peak, offered);
            } else if (!Double.isNaN(utility.at(x)) && utility.curvature() < 0) {
                // Too small for values to show, but slopes do.
                note(member, x, peak, Double.isFinite(slope) ? 0.5 * slope * (peak - x) : 0);
            } else {
                note(member, x, x, 0);
            }
            return true;
        }

        private void searchInterval(int member, double x) {
            if (search == null) {
                // Twice as fine as the iterations' search, and mostly at other points.
                search = new Search(utility, smooth, 2 * Responder.effort(profile.data()) + 1);
            }
            searched++;
            double best = search.best(x, sets.lower().get(member), sets.upper().get(member));
            if (!utility.isDefined() || utility.magnitude() > Ascent.FARTHEST) {
                faulty = member;
            } else {
                note(member, x, best, search.gain());
                notePole(member, x);
            }
        }

        /** A utility that rises without limit towards a point seems to peak where the doubles give out. */
        private void notePole(int member, double x) {
            double slope = utility.at(x);
            double nearer = Ascent.clip(
                    x + Math.copySign(Math.abs(x), slope),
                    sets.lower().get(member),
                    sets.upper().get(member));
            if (Math.abs(slope) > Ascent.FARTHEST && nearer != x && utility.gain(nearer) == Double.NEGATIVE_INFINITY) {
                note(member, x, nearer, Double.POSITIVE_INFINITY);
            }
        }

        private void note(int member, double x, double best, double offered) {
            if (offered > gain) {
                gain = offered + 0.0;
                agent = member;
                deviation = best;
            }
            if (Math.abs(best - x) > distance) {
                distance = Math.abs(best - x);
            }
            if (offered > tolerance && !gainsTooMuch) {
                utility.standAt(x);
                gainsTooMuch = offered > tolerance * utility.magnitude();
            }
        }
    }
}
