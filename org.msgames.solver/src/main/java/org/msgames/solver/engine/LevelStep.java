package org.msgames.solver.engine;

import org.msgames.solver.data.Column;
import org.msgames.solver.data.LevelData;
import org.msgames.solver.runtime.Payoffs;

/**
 * The passes over one level's members that {@link GroupCorrection} is made of. A member's <em>pull</em> is the slope,
 * in its own action, of its level's components and all above. Each member aims at the Newton point of its own
 * condition, given its group's pull; a later shift of that pull moves the aim in proportion to the member's compliance.
 *
 * <p>An agent's condition is that its pull be 0. A group's is that its aggregate be what its members would make it at
 * that pull: {@code base + give * pull}.
 */
final class LevelStep {
    private final Profile profile;
    private final int level;
    private final boolean isTop;
    private final boolean plain;
    private final int[] parent;
    private final double[] actions;
    private final Column lower;
    private final Column upper;
    private final double[] aim;
    private final float[] compliance;
    /** By plain agent: the pull that it felt from a unit nudge of all agents. */
    private final float[] exposure;

    private final Workers.Task aimTask = this::aimTask;
    private final Workers.Task moveTask = this::moveTask;
    private final Workers.Task pullTask = this::pullTask;

    final Segments segments;
    final InnerSweep inner;
    /** By member of this level, on later levels. */
    final double[] base;

    final double[] give;
    final double[] pull;
    /** By segment, in units of the group's aggregate: the moves to the aims, and the same with bounds ignored. */
    final double[] moved;

    final double[] aimed;
    /** By segment: how far the aggregate follows a unit shift, without the members at a bound and with them. */
    final double[] following;

    final double[] followingAll;
    /** By segment: the shift to apply, and a further one for each unit of a member's exposure. */
    final double[] shift;

    final double[] tilt;

    /** By segment, without tallies: what the actions add to the aggregate, which is their sum times the link. */
    final double[] linked;

    private final double[] links;
    private final double[] largest;
    private final double[] groupPull;
    private boolean allIdle;

    /** Whether plain agents make an {@link InnerSweep} before they aim. */
    boolean sweepsFirst;

    /** The pulls are the next level's; there are none above the top. */
    LevelStep(Profile profile, int level, double[] groupPull) {
        this.profile = profile;
        this.level = level;
        this.groupPull = groupPull;
        LevelData data = profile.data().level(level);
        isTop = groupPull.length == 0;
        plain = profile.game().shape().levels().get(level).plain();
        parent = data.parent();
        actions = profile.actions(level);
        lower = level == 0 ? profile.data().actions().lower() : Column.constant(Double.NEGATIVE_INFINITY);
        upper = level == 0 ? profile.data().actions().upper() : Column.constant(Double.POSITIVE_INFINITY);
        boolean grouped = level + 1 < profile.levels();
        segments = new Segments(
                data, grouped ? profile.data().level(level + 1).firstMember() : new int[] {0, data.size()});
        inner = new InnerSweep(segments, data.networks(), actions, lower, upper);
        aim = new double[data.size()];
        compliance = new float[data.size()];
        exposure = new float[needsTallies() ? 0 : data.size()];
        base = new double[level == 0 ? 0 : data.size()];
        give = new double[base.length];
        pull = new double[base.length];
        moved = new double[segments.count()];
        aimed = new double[moved.length];
        following = new double[moved.length];
        followingAll = new double[moved.length];
        shift = new double[moved.length];
        tilt = new double[moved.length];
        linked = new double[moved.length];
        links = new double[moved.length];
        largest = new double[moved.length];
    }

    /** Says that every agent plays 0 until the next aim. */
    void startFromZero() {
        allIdle = true;
    }

    /** Whether the passes need the level's stored tallies. */
    boolean needsTallies() {
        return !plain || level > 0;
    }

    /** Works out each member's pull, from its group's. */
    void pulls() {
        profile.workers().run(segments.tasks(), pullTask);
    }

    /** Works out each member's aim, and gives the largest move to one; NaN if some member has no Newton point. */
    double aim() {
        profile.workers().run(segments.tasks(), aimTask);
        allIdle = false;
        return Vectors.largest(largest);
    }

    /** Moves each member to its shifted aim, and gives the largest action. */
    double move() {
        profile.workers().run(segments.tasks(), moveTask);
        return Vectors.largest(largest);
    }

    /** Moves the members a little, as a shift would, whatever their bounds. */
    void nudge(double size) {
        profile.workers().run(segments.tasks(), (worker, task) -> {
            int end = segments.start(segments.firstOfTask(task + 1));
            for (int member = segments.start(segments.firstOfTask(task)); member < end; member++) {
                actions[member] += size * compliance[member];
            }
        });
    }

    /** For plain agents just nudged: sets {@link #aimed} to how far their aims have followed. The aims stay as they were. */
    void watchAims(double nudge) {
        profile.workers().run(segments.tasks(), (worker, task) -> {
            Cursor cursor = profile.cursor(worker);
            cursor.forget();
            for (int segment = segments.firstOfTask(task); segment < segments.firstOfTask(task + 1); segment++) {
                watchAims(cursor, segment, nudge);
            }
        });
    }

    private void watchAims(Cursor cursor, int segment, double nudge) {
        int to = segments.start(segment + 1);
        double pulled = enterGroup(cursor, segment);
        double followed = 0;
        for (int first = segments.start(segment); first < to; first += Payoffs.RUN) {
            int end = Math.min(to, first + Payoffs.RUN);
            cursor.payoffs().agentSlopes(first, end, cursor.slopes, cursor.curvatures);
            followed += watchRun(pulled, nudge, first, end, cursor.slopes, cursor.curvatures);
        }
        aimed[segment] = links[segment] * followed;
        inner.inspect(segment);
    }

    private double watchRun(double pulled, double nudge, int first, int end, double[] slopes, double[] curvatures) {
        double sum = 0;
        for (int agent = first; agent < end; agent++) {
            double followed =
                    actions[agent] - (slopes[agent - first] + pulled) / curvatures[agent - first] - aim[agent];
            float felt = (float) (followed / (nudge * compliance[agent]));
            boolean regular = Float.isFinite(felt);
            exposure[agent] = regular ? felt : 0;
            sum += regular ? followed : 0;
        }
        return sum;
    }

    /** Enters the group of a segment of plain agents, and gives the pull on each of them. */
    private double enterGroup(Cursor cursor, int segment) {
        if (profile.levels() > 1) {
            cursor.moveTo(1, segments.group(segment));
        }
        links[segment] = isTop ? 1 : cursor.payoffs().linkSlope(0, 0);
        return isTop ? 0 : links[segment] * groupPull[segments.group(segment)];
    }

    /** From a sample, as it only sets the size of a nudge. */
    double usualCompliance() {
        double most = 0;
        for (int member = 0; member < compliance.length; member += 1 + compliance.length / 1000) {
            most = Math.max(most, Math.abs(compliance[member]));
        }
        return most;
    }

    void keepWithinBounds() {
        for (int member = 0; member < actions.length; member++) {
            actions[member] = Ascent.clip(actions[member], lower.get(member), upper.get(member));
        }
    }

    private void pullTask(int worker, int task) {
        Cursor cursor = profile.cursor(worker);
        Payoffs payoffs = cursor.payoffs();
        cursor.forget();
        int end = segments.start(segments.firstOfTask(task + 1));
        for (int member = segments.start(segments.firstOfTask(task)); member < end; member++) {
            cursor.moveTo(level, member);
            double above = isTop ? 0 : payoffs.linkSlope(level, actions[member]) * groupPull[parent[member]];
            pull[member] = payoffs.levelSlope(level, actions[member]) + above;
        }
    }

    private void aimTask(int worker, int task) {
        Cursor cursor = profile.cursor(worker);
        cursor.forget();
        profile.poll();
        for (int segment = segments.firstOfTask(task); segment < segments.firstOfTask(task + 1); segment++) {
            if (needsTallies()) {
                aimAny(cursor, segment);
            } else {
                aimPlainAgents(cursor, segment);
            }
        }
    }

    /** The hot loop: agents whose group's aggregate is a multiple of their sum. */
    private void aimPlainAgents(Cursor cursor, int segment) {
        Payoffs payoffs = cursor.payoffs();
        int from = segments.start(segment);
        int to = segments.start(segment + 1);
        double pulled = enterGroup(cursor, segment);
        if (sweepsFirst) {
            inner.run(cursor, segment, pulled, links[segment]);
        }
        payoffs.allIdle = allIdle;
        moved[segment] = 0;
        aimed[segment] = 0;
        following[segment] = 0;
        followingAll[segment] = 0;
        linked[segment] = 0;
        largest[segment] = 0;
        for (int first = from; first < to; first += Payoffs.RUN) {
            int count = Math.min(Payoffs.RUN, to - first);
            payoffs.agentSlopes(first, first + count, cursor.slopes, cursor.curvatures);
            aimRun(segment, pulled, first, count, cursor.slopes, cursor.curvatures);
        }
        payoffs.allIdle = false;
        payoffs.flops += 10L * (to - from);
    }

    private void aimRun(int segment, double pulled, int first, int count, double[] slopes, double[] curvatures) {
        double link = links[segment];
        boolean sameBounds = lower.isConstant() && upper.isConstant();
        double low = lower.get(first);
        double high = upper.get(first);
        double sum = 0;
        double sumAimed = 0;
        double sumAll = 0;
        double sumMoved = 0;
        double sumBound = 0;
        double most = largest[segment];
        for (int slot = 0; slot < count; slot++) {
            int agent = first + slot;
            double x = actions[agent];
            double softness = -1 / curvatures[slot];
            double step = (slopes[slot] + pulled) * softness;
            if (!(softness > 0 && softness < Double.POSITIVE_INFINITY)) {
                softness = 0;
                step = isHeldByBound(agent, slopes[slot] + pulled) ? 0 : Double.NaN;
            }
            double target = x + step;
            aim[agent] = target;
            compliance[agent] = (float) (softness * link);
            sum += x;
            sumAimed += step;
            sumAll += softness;
            if (!sameBounds) {
                low = lower.get(agent);
                high = upper.get(agent);
            }
            if (target < low || target > high) {
                double allowed = (target < low ? low : high) - x;
                sumBound += softness;
                step = allowed;
            }
            sumMoved += step;
            if (Math.abs(step) > most) {
                most = Math.abs(step);
            }
        }
        linked[segment] += link * sum;
        moved[segment] += link * sumMoved;
        aimed[segment] += link * sumAimed;
        following[segment] += link * link * (sumAll - sumBound);
        followingAll[segment] += link * link * sumAll;
        largest[segment] = Double.isFinite(sumAimed) ? most : Double.NaN;
    }

    private void aimAny(Cursor cursor, int segment) {
        Payoffs payoffs = cursor.payoffs();
        double pulled = isTop ? 0 : groupPull[segments.group(segment)];
        double sumMoved = 0;
        double sumAimed = 0;
        double sumFree = 0;
        double sumAll = 0;
        double most = 0;
        for (int member = segments.start(segment); member < segments.start(segment + 1); member++) {
            cursor.moveTo(level, member);
            double x = actions[member];
            double link = isTop ? 1 : payoffs.linkSlope(level, x);
            double stiffness = isTop ? 0 : -payoffs.curvature * pulled;
            double slope = payoffs.levelSlope(level, x) + link * pulled;
            stiffness -= payoffs.curvature;
            double weight = 1;
            if (level > 0) {
                weight = give[member];
                slope = base[member] + weight * slope - x;
                stiffness = 1 + weight * stiffness;
            }
            boolean regular = stiffness > 0 && stiffness < Double.POSITIVE_INFINITY;
            double step = regular ? slope / stiffness : isHeldByBound(member, slope) ? 0 : Double.NaN;
            double follows = regular ? weight * link / stiffness : 0;
            double reached = Ascent.clip(x + step, lower.get(member), upper.get(member));
            aim[member] = x + step;
            compliance[member] = (float) follows;
            sumMoved += link * (reached - x);
            sumAimed += link * step;
            sumFree += reached == x + step ? link * follows : 0;
            sumAll += link * follows;
            most = Math.abs(reached - x) > most ? Math.abs(reached - x) : most;
            payoffs.flops += 18;
        }
        moved[segment] = sumMoved;
        aimed[segment] = sumAimed;
        following[segment] = sumFree;
        followingAll[segment] = sumAll;
        largest[segment] = Double.isFinite(sumAimed) ? most : Double.NaN;
    }

    private boolean isHeldByBound(int member, double slope) {
        return (slope <= 0 && actions[member] == lower.get(member))
                || (slope >= 0 && actions[member] == upper.get(member));
    }

    private void moveTask(int worker, int task) {
        for (int segment = segments.firstOfTask(task); segment < segments.firstOfTask(task + 1); segment++) {
            moveSegment(segment);
        }
        int members = segments.start(segments.firstOfTask(task + 1)) - segments.start(segments.firstOfTask(task));
        profile.cursor(worker).payoffs().flops += 2L * members;
    }

    private void moveSegment(int segment) {
        double by = shift[segment];
        double tilted = tilt[segment];
        int from = segments.start(segment);
        int to = segments.start(segment + 1);
        boolean sameBounds = lower.isConstant() && upper.isConstant();
        double low = lower.get(from);
        double high = upper.get(from);
        double most = 0;
        double sum = 0;
        for (int member = from; member < to; member++) {
            double next = aim[member] + (tilted == 0 ? by : by + tilted * exposure[member]) * compliance[member];
            next = sameBounds ? Ascent.clip(next, low, high) : Ascent.clip(next, lower.get(member), upper.get(member));
            actions[member] = next;
            sum += next;
            if (Math.abs(next) > most) {
                most = Math.abs(next);
            }
        }
        linked[segment] = links[segment] * sum;
        largest[segment] = most;
    }
}
