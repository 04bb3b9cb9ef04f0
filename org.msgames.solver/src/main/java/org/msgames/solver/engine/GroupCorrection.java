package org.msgames.solver.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.data.LevelData;
import org.msgames.solver.data.NetworkData;
import org.msgames.solver.outline.Term;

/**
 * Sweeps with the group correction, for games that separate by level. The error that best responses remove slowly is
 * nearly constant on each group, so the hierarchy serves as the coarse grids of a multigrid method: after each member
 * has aimed at its response, one shift for each group is found by solving the far smaller game among the groups, in
 * the same way. The top level as a whole counts as one more group.
 *
 * <p>All members of a level respond to the same profile, so a pass uses all cores whatever the edges.
 */
final class GroupCorrection implements Iteration {
    private static final int MOST_LEVELS = 10;
    private static final double COARSE_TOLERANCE = 0.002;
    private static final int SAMPLED_MEMBERS = 300;
    private static final int SAMPLED_EDGES = 8;
    private static final double MOST_INNER_FEEDBACK = 0.6;

    private final Run run;
    private final Profile profile;
    private final int level;
    private final @Nullable GroupCorrection above;
    private final LevelStep members;
    private final boolean byGroup;
    private final double inside;
    /** Whether members read one another through edges alone, so that the edges tell who may move at once. */
    private final boolean onlyByEdges;

    // By group; see Aims for what moves and follows.
    private final double[] moved;
    private final double[] following;
    private final double[] before;
    private final double[] linkedBefore;
    private final double[] shift;
    /** The pull that a group's members put on one another, per unit of its aggregate. */
    private final double[] feedback;
    /** The nudge that adds 1 to the aggregate; 0 where the feedback is not known member by member. */
    private final double[] nudgeOfUnit;

    private boolean measured;
    private boolean watched;
    private double strongestFeedback;
    private double scale;

    private GroupCorrection(Run run, Coupling coupling, int level) {
        this.run = run;
        this.level = level;
        profile = run.profile();
        above = level < coupling.highest() ? new GroupCorrection(run, coupling, level + 1) : null;
        members = new LevelStep(profile, level, above == null ? new double[0] : above.members.conditions.pull);
        byGroup = above != null || (level + 1 < profile.levels() && coupling.reads(level, Term.MATES));
        int groups = byGroup ? profile.actions(level + 1).length : 1;
        inside = groups == 1
                ? 1
                : coupling.reads(level, Term.OTHERS)
                        ? 0
                        : shareInside(profile.data().level(level), coupling, level);
        onlyByEdges = !coupling.reads(level, Term.MATES) && !coupling.reads(level, Term.OTHERS);
        moved = new double[groups];
        following = new double[groups];
        before = new double[groups];
        linkedBefore = new double[groups];
        shift = new double[groups];
        feedback = new double[groups];
        nudgeOfUnit = new double[groups];
    }

    static boolean suits(Profile profile) {
        return profile.game().shape().separable()
                && profile.game().derivatives().smoothInOwnAction()
                && profile.levels() <= MOST_LEVELS;
    }

    static GroupCorrection of(Run run) {
        GroupCorrection correction =
                new GroupCorrection(run, new Coupling(run.profile().game()), 0);
        correction.refresh();
        if (run.isAtZeroStart()) {
            correction.members.startFromZero();
        }
        return correction;
    }

    /** The share of the edges' weight that stays inside a group. The rest is no feedback on the group itself. */
    private static double shareInside(LevelData data, Coupling coupling, int level) {
        double all = 0;
        double inside = 0;
        for (int index = 0; index < data.networks().size(); index++) {
            NetworkData network = data.networks().get(index);
            int stride = 1 + data.size() / SAMPLED_MEMBERS;
            int[] parent = data.parent();
            int[] target = network.target();
            double[] weight = network.weight();
            for (int member = 0; member < parent.length && coupling.reads(level, index); member += stride) {
                int end = network.start()[member + 1];
                int step = 1 + (end - network.start()[member]) / SAMPLED_EDGES;
                for (int edge = network.start()[member] + member / stride % step; edge < end; edge += step) {
                    double size = step * Math.abs(weight[edge]);
                    all += size;
                    inside += parent[target[edge]] == parent[member] ? size : 0;
                }
            }
        }
        return all == 0 ? 1 : inside / all;
    }

    /** Brings what the next step reads into line with this level's actions. */
    void refresh() {
        if (members.needsTallies()) {
            profile.refreshTallies(level, true);
        } else if (above != null) {
            profile.refreshAggregates(level);
        }
        profile.refreshFrom(level + 1);
    }

    /** Has the feedback measured again, after the profile has moved far. */
    void remeasure() {
        measured = false;
        if (above != null) {
            above.remeasure();
        }
    }

    /** Whether an inner sweep is sound and pays, and no group feeds on itself so strongly that it would stray. */
    boolean suitsInnerSweep() {
        return above != null
                && watched
                && onlyByEdges
                && strongestFeedback <= MOST_INNER_FEEDBACK
                && members.inner.isSuitable();
    }

    /** A step that opens with an {@link InnerSweep}, which counts as an iteration of its own. */
    double doubleStep() {
        members.sweepsFirst = true;
        double distance = step();
        members.sweepsFirst = false;
        run.countExtra(members.inner.distance(), scale);
        return distance;
    }

    @Override
    public double scale(Profile ignored) {
        return scale;
    }

    @Override
    public double step() {
        if (above != null) {
            above.pulls();
        }
        return correct();
    }

    private void pulls() {
        if (above != null) {
            above.pulls();
        }
        members.pulls();
    }

    /** It has no loop of its own, which would have HotSpot compile it, with all that it calls, in mid-solve. */
    private double correct() {
        double distance = members.aim();
        boolean bySums = above != null && !members.needsTallies();
        if (bySums) {
            gather(members.aims.linked, linkedBefore);
        }
        if (members.sweepsFirst) {
            gather(members.inner.moved, before);
        } else {
            Arrays.fill(before, 0);
        }
        boolean found = false;
        try {
            if (!measured && distance > 0) {
                measureFeedback(distance);
            }
            gather(members.aims.moved, moved);
            gather(members.aims.following, following);
            found = !Double.isNaN(distance) && findShifts();
        } finally {
            if (!found) {
                members.aims.keepWithinBounds();
            }
        }
        if (!found) {
            return Double.NaN;
        }
        spreadShifts();
        scale = members.move();
        if (bySums) {
            gather(members.aims.linked, profile.actions(level + 1));
            Vectors.addScaled(before, -1, linkedBefore);
            Vectors.addScaled(profile.actions(level + 1), 1, before);
            profile.refreshFrom(level + 1);
        } else {
            refresh();
        }
        return distance;
    }

    private void spreadShifts() {
        for (int segment = 0; segment < members.segments.count(); segment++) {
            int group = byGroup ? members.segments.group(segment) : 0;
            double change = nudgeOfUnit[group] == 0 ? 0 : moved[group] + following[group] * shift[group];
            members.aims.shift[segment] = shift[group] - feedback[group] * change;
            members.aims.tilt[segment] = inside * nudgeOfUnit[group] * change;
        }
    }

    private void gather(double[] bySegment, double[] totals) {
        Arrays.fill(totals, 0);
        for (int segment = 0; segment < bySegment.length; segment++) {
            totals[byGroup ? members.segments.group(segment) : 0] += bySegment[segment];
        }
    }

    /** By a finite difference: all members are nudged as a shift would move them, and their aims are watched. */
    private void measureFeedback(double distance) {
        measured = true;
        double compliance = members.aims.usualCompliance();
        if (inside == 0 || compliance == 0) {
            return;
        }
        double[] actions = profile.actions(level);
        double size = Math.max(level == 0 && run.isAtZeroStart() ? 0 : Vectors.largest(actions), distance);
        double nudge = 1e-6 * size / compliance;
        gather(members.aims.followingAll, following);
        double[] followed = new double[feedback.length];
        if (members.needsTallies()) {
            followAll(nudge, followed);
            countExtraPass(distance, size);
        } else {
            members.nudge(nudge);
            members.watchAims(nudge);
            watched = true;
            gather(members.aims.aimed, followed);
        }
        for (int group = 0; group < feedback.length; group++) {
            double value = inside * followed[group] / (nudge * following[group] * following[group]);
            feedback[group] = Double.isFinite(value) ? value : 0;
            strongestFeedback = Math.max(strongestFeedback, Math.abs(following[group] * feedback[group]));
            nudgeOfUnit[group] = Double.isFinite(value) && !members.needsTallies() ? 1 / following[group] : 0;
        }
        countExtraPass(distance, size);
    }

    /** Aims every member at the nudged profile, and then again at the true one. */
    private void followAll(double nudge, double[] followed) {
        double[] actions = profile.actions(level);
        double[] kept = actions.clone();
        gather(members.aims.aimed, shift);
        members.nudge(nudge);
        profile.refreshTallies(level, false);
        members.aim();
        gather(members.aims.aimed, followed);
        for (int group = 0; group < followed.length; group++) {
            followed[group] += nudge * following[group] - shift[group];
        }
        System.arraycopy(kept, 0, actions, 0, kept.length);
        profile.refreshTallies(level, false);
        members.aim();
    }

    private void countExtraPass(double distance, double size) {
        if (level == 0) {
            run.countExtra(distance, size);
        }
    }

    /** False where a shift would feed on itself without limit, so that there is no stable point to shift to. */
    private boolean findShifts() {
        if (!poseGroupGame() || (above != null && !above.settle(profile.actions(level).length / shift.length))) {
            return false;
        } else if (above != null) {
            readShifts(profile.actions(level + 1));
        }
        return true;
    }

    /** Says how each group's aggregate answers a pull. The top has no game above it, and its shift follows at once. */
    private boolean poseGroupGame() {
        for (int group = 0; group < shift.length; group++) {
            double damping = 1 - following[group] * feedback[group];
            if (!(damping > 0)) {
                return false;
            } else if (above == null) {
                shift[group] = feedback[group] * moved[group] / damping;
            } else {
                before[group] += profile.actions(level + 1)[group];
                above.members.conditions.give[group] = following[group] / damping;
                above.members.conditions.base[group] = before[group]
                        + (moved[group] - following[group] * above.members.conditions.pull[group]) / damping;
            }
        }
        return true;
    }

    private void readShifts(double[] aggregates) {
        for (int group = 0; group < shift.length; group++) {
            double change = aggregates[group] - before[group];
            shift[group] = following[group] > 0 ? (change - moved[group]) / following[group] : 0;
        }
    }

    /** Solves the game among this level's groups loosely, at no more cost than a few passes over the level below. */
    private boolean settle(int membersEach) {
        int most = Math.max(level > 3 ? 1 : 2, Math.min(6, membersEach / 2));
        double first = correct();
        double distance = first;
        double left = first;
        for (int steps = 1; steps < most && left > COARSE_TOLERANCE * first; steps++) {
            double last = distance;
            distance = step();
            left = distance * Math.min(1, distance / last);
        }
        return !Double.isNaN(distance);
    }
}
