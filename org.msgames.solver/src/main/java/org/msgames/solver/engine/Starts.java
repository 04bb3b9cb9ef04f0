package org.msgames.solver.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.data.ActionSets;
import org.msgames.solver.data.Column;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/** Where a run begins. */
final class Starts {
    /** Shares of the way inward to try, in turn, where an action set is bounded on that side. */
    private static final double[] SHARES = {1e-3, 1e-2, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.999};

    private Starts() {}

    /** Sets the actions to those given, else to the model's start, else as near 0 as the utility allows. */
    static void place(Profile profile, double @Nullable [] given) {
        ActionSets sets = profile.data().actions();
        double[] actions = profile.actions(0);
        Column start = sets.start();
        if (given == null
                && start == null
                && !sets.isFinite()
                && sets.lower().isConstant()
                && sets.upper().isConstant()) {
            Arrays.fill(actions, nearest(sets, 0, 0));
        } else {
            profile.forEach(0, (cursor, chunk, from, to) -> {
                for (int agent = from; agent < to; agent++) {
                    actions[agent] =
                            nearest(sets, agent, given != null ? given[agent] : start != null ? start.get(agent) : 0);
                }
            });
        }
        if (start == null && !sets.isFinite() && mayBeUndefined(profile.game())) {
            moveInward(profile);
        }
    }

    /** The element of an agent's action set that is nearest to a number. */
    static double nearest(ActionSets sets, int agent, double wanted) {
        if (!sets.isFinite()) {
            return Ascent.clip(wanted, sets.lower().get(agent), sets.upper().get(agent));
        }
        double best = sets.choices().get(0).get(agent);
        for (Column choice : sets.choices()) {
            best = Math.abs(choice.get(agent) - wanted) < Math.abs(best - wanted) ? choice.get(agent) : best;
        }
        return best;
    }

    /** Whether some utility has a log, a root or a quotient, and so perhaps points where it is undefined. */
    static boolean mayBeUndefined(CompiledGame game) {
        boolean partial = isPartial(game.derivatives().utility());
        for (Term aggregate : game.derivatives().aggregates()) {
            partial |= isPartial(aggregate);
        }
        return partial;
    }

    private static boolean isPartial(Term term) {
        for (Term part : term.parts()) {
            if (part.op() == Op.LOG || part.op() == Op.SQRT) {
                return true;
            } else if (part.op() == Op.DIVIDE || part.op() == Op.POWER) {
                Term second = part.arg(1);
                boolean natural =
                        second.op() == Op.NUMBER && second.value() >= 1 && second.value() == Math.rint(second.value());
                boolean fixedDivisor = part.op() == Op.DIVIDE && second.args().isEmpty() && second.op() != Op.ACTION;
                if (!natural && !fixedDivisor) {
                    return true;
                }
            }
        }
        return false;
    }

    /** All whose utility is undefined move together, since one agent's may be so only through the others' actions. */
    private static void moveInward(Profile profile) {
        double[] actions = profile.actions(0);
        double[] origin = actions.clone();
        BitSet undefined = undefined(profile);
        for (int attempt = 0; attempt < 2 * SHARES.length && !undefined.isEmpty(); attempt++) {
            for (int agent = undefined.nextSetBit(0); agent >= 0; agent = undefined.nextSetBit(agent + 1)) {
                actions[agent] = inward(profile.data().actions(), agent, origin[agent], attempt);
            }
            undefined = undefined(profile);
        }
        for (int agent = undefined.nextSetBit(0); agent >= 0; agent = undefined.nextSetBit(agent + 1)) {
            actions[agent] = inward(profile.data().actions(), agent, origin[agent], 0);
        }
    }

    private static double inward(ActionSets sets, int agent, double origin, int attempt) {
        double lower = sets.lower().get(agent);
        double upper = sets.upper().get(agent);
        boolean upward = origin == lower || (origin != upper && attempt % 2 == 0);
        double room = upward ? upper - origin : origin - lower;
        double share = SHARES[attempt / 2];
        int rung = attempt / 2;
        double unbounded = Math.max(1, Math.abs(origin)) * Math.pow(10, rung - 3);
        double distance = rung < 3 || Double.isInfinite(room) ? Math.min(unbounded, share * room) : share * room;
        return Ascent.clip(upward ? origin + distance : origin - distance, lower, upper);
    }

    private static BitSet undefined(Profile profile) {
        double[] actions = profile.actions(0);
        boolean[] flags = new boolean[actions.length];
        profile.refresh();
        profile.forEach(0, (cursor, chunk, from, to) -> {
            Deviation utility = cursor.responder().utility();
            for (int agent = from; agent < to; agent++) {
                cursor.moveTo(0, agent);
                utility.standAt(actions[agent]);
                flags[agent] = !utility.isDefined() || !Double.isFinite(utility.at(actions[agent]));
            }
        });
        BitSet undefined = new BitSet();
        for (int agent = 0; agent < flags.length; agent++) {
            undefined.set(agent, flags[agent]);
        }
        return undefined;
    }
}
