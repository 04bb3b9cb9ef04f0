package org.msgames.solver.engine;

import org.jspecify.annotations.Nullable;

/** The group correction alone while it is quick, and under Anderson acceleration from when it is not. */
final class CorrectedSweeps implements Iteration {
    /** Above this ratio of one step's distance to the last's, acceleration pays for its memory traffic. */
    private static final double SLOW = 0.4;

    private static final double MARGIN = 2;

    private final Profile profile;
    private final GroupCorrection correction;
    private @Nullable Anderson accelerated;
    private double last = Double.NaN;
    private double ratio = Double.NaN;
    private int steps;

    CorrectedSweeps(Run run) {
        profile = run.profile();
        correction = GroupCorrection.of(run);
    }

    boolean isAccelerated() {
        return accelerated != null;
    }

    @Override
    public double step() {
        if (accelerated == null && steps > 2 && ratio > SLOW) {
            correction.remeasure();
            accelerated = new Anderson(profile, correction, correction::refresh);
        }
        double distance = accelerated == null ? correction.step() : accelerated.step();
        ratio = distance / last;
        last = distance;
        steps++;
        return distance;
    }

    @Override
    public double shareLeft() {
        return accelerated == null && steps > 3 && MARGIN * ratio < 1 ? MARGIN * ratio : 1;
    }

    @Override
    public double scale(Profile ignored) {
        return accelerated == null ? correction.scale(profile) : profile.scale();
    }
}
