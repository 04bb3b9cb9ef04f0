package org.msgames.solver.engine;

import org.jspecify.annotations.Nullable;

/** The group correction alone while it is quick, and under Anderson acceleration from when it is not. */
final class CorrectedSweeps implements Iteration {
    /** Above this ratio of one sweep's distance to the last's, acceleration pays for its memory traffic. */
    private static final double SLOW = 0.4;

    /** Below this ratio, the groups' shifts are small enough to wait for a second sweep. */
    private static final double QUICK = 0.25;

    /** By how much a sweep may fall short of the last one's ratio. A wrong guess costs one more verdict. */
    private static final double MARGIN = 1.3;

    private final Run run;
    private final Profile profile;
    private final GroupCorrection correction;
    private @Nullable Anderson accelerated;
    private double last = Double.NaN;
    private double ratio = Double.NaN;
    private int steps;

    CorrectedSweeps(Run run) {
        this.run = run;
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
        boolean twice = takesDoubleStep();
        double distance =
                accelerated != null ? accelerated.step() : twice ? correction.doubleStep() : correction.step();
        ratio = twice ? Math.sqrt(distance / last) : distance / last;
        last = distance;
        steps++;
        return distance;
    }

    /** Only where two more sweeps look needed, and are allowed. */
    private boolean takesDoubleStep() {
        return accelerated == null
                && ratio < QUICK
                && last * ratio * ratio * MARGIN > run.options().tolerance() * correction.scale(profile)
                && run.iterations() + 2 <= run.options().iterations()
                && correction.suitsInnerSweep();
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
