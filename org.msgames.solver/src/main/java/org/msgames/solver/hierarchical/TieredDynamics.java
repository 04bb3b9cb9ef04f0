package org.msgames.solver.hierarchical;

import java.util.ArrayList;
import java.util.List;
import org.msgames.solver.Options;
import org.msgames.solver.engine.Iteration;
import org.msgames.solver.engine.Profile;

/**
 * The iteration of SH-BRD and HH-BRD: from the lowest tier up, each plays one round on its pseudo-utilities, and the
 * multipliers between it and the tier below take a step. The first pass only measures, to set penalties and multipliers.
 */
final class TieredDynamics implements Iteration {
    /** Steps over which progress is judged. */
    private static final int WINDOW = 8;

    private static final double GREATEST_BOOST = 256;
    /** Penalties that a measurement changes by less than this factor have settled. */
    private static final double SETTLED = 1.5;

    private final Profile profile;
    private final Options options;
    private final int[] firstLevels;
    private final List<Tier> tiers = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();
    private int steps;
    private int nextMeasurement = 1;
    private double boost = 1;
    private double worst;
    private double lastWorst = Double.POSITIVE_INFINITY;
    private boolean agentsMoved = true;

    /** Each tier begins on one of the given levels, the first on level 0. */
    TieredDynamics(Profile profile, Options options, int[] firstLevels) {
        this.profile = profile;
        this.options = options;
        this.firstLevels = firstLevels;
        profile.refresh();
        for (int tier = 0; tier < firstLevels.length; tier++) {
            boolean last = tier + 1 == firstLevels.length;
            int end = last ? profile.levels() : firstLevels[tier + 1];
            Tie below = tier == 0 ? null : ties.get(tier - 1);
            Tie above = last ? null : new Tie(profile.actions(end));
            tiers.add(new Tier(profile, options, firstLevels[tier], end - 1, below, above));
            if (above != null) {
                ties.add(above);
            }
        }
    }

    @Override
    public double step() {
        if (steps++ == 0) {
            return begin();
        }
        boolean measures = steps > nextMeasurement && !ties.isEmpty();
        double distance = tiers.get(0).play(measures);
        agentsMoved = distance > 0;
        for (int tier = 1; tier < tiers.size(); tier++) {
            boolean runsAway = Double.isInfinite(tiers.get(tier).play(measures));
            double[] responses = profile.actions(firstLevels[tier]);
            distance = Math.max(
                    distance,
                    runsAway ? Double.POSITIVE_INFINITY : ties.get(tier - 1).update(responses));
            profile.cursor(0).payoffs().flops += 8L * responses.length;
        }
        if (measures) {
            tiers.forEach(Tier::gather);
            nextMeasurement = refit() > SETTLED ? steps : 3 * steps;
        }
        watch(distance);
        return distance;
    }

    private double begin() {
        double distance = 0;
        for (int tier = tiers.size() - 1; tier >= 0; tier--) {
            distance = tiers.get(tier).survey();
        }
        tiers.forEach(Tier::gather);
        ties.forEach(tie -> tie.begin(options.penalty().orElse(Double.NaN)));
        return distance;
    }

    private double refit() {
        double largest = 1;
        for (Tie tie : ties) {
            largest = options.penalty().isPresent() ? 1 : Math.max(largest, tie.refit(boost));
        }
        return largest;
    }

    /** A penalty that is too small shows as swings that do not die down. A steady drift is the game's own doing. */
    private void watch(double distance) {
        worst = Math.max(worst, distance);
        if (steps % WINDOW != 0) {
            return;
        }
        boolean oscillates = false;
        for (Tie tie : ties) {
            oscillates |= tie.oscillates();
        }
        boolean raises = oscillates
                && worst > 0.7 * lastWorst
                && boost < GREATEST_BOOST
                && options.penalty().isEmpty();
        lastWorst = raises ? Double.POSITIVE_INFINITY : worst;
        worst = 0;
        if (raises) {
            boost *= 2;
            refit();
        }
    }

    /** Whether any agent moved in the last step. All can rest at their bounds while the multipliers still work. */
    boolean agentsMoved() {
        return agentsMoved;
    }

    /** By how much the penalties were raised above those that the curvatures call for. */
    double boost() {
        return boost;
    }
}
