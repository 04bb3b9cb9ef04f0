package org.msgames.solver.sensitivity;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.InputException;
import org.msgames.solver.data.Evaluator;
import org.msgames.solver.data.GameData;
import org.msgames.solver.data.LevelData;
import org.msgames.solver.data.NetworkData;
import org.msgames.solver.data.Pairs;
import org.msgames.solver.data.Redraw;
import org.msgames.solver.outline.Algebra;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Outline;
import org.msgames.solver.outline.Term;

/** The pullbacks of one reduction, at one profile. */
final class LinearReduction {
    private static final long MOST_PAIRS = 50_000_000;

    private final GameData data;
    private final Evaluator evaluator;
    private final Term reduction;
    private final Term body;
    private final int level;
    private final int set;
    private final boolean sums;
    private @Nullable Pairs listed;

    LinearReduction(GameData data, Evaluator evaluator, Term reduction) {
        this.data = data;
        this.evaluator = evaluator;
        this.reduction = reduction;
        body = reduction.arg(reduction.args().size() - 1);
        level = reduction.level();
        set = reduction.index();
        sums = reduction.args().size() == 1;
    }

    /** To a variable of the asking member's own. */
    Pullback toOwn(Term variable) {
        Term partial = Formulas.partial(body, variable);
        Term total;
        if (sums) {
            // With the own factor taken out, a sum over mates or others costs no more than one over members.
            Formulas.Factors factors = Formulas.factors(partial);
            total = Algebra.multiply(factors.own(), reduction.with(List.of(factors.pair())));
        } else {
            total = reduction.with(List.of(reduction.arg(0), partial));
        }
        return Pullback.own(data, level, Formulas.level(variable), column(total));
    }

    /** To a variable of the members at hand. */
    Pullback toMembers(Term input) {
        Formulas.Factors factors = Formulas.factors(Formulas.partial(body, input));
        double[] byOwner = column(perMember(factors.own()));
        if (sums
                && (set == Term.MATES || set == Term.OTHERS)
                && Formulas.inputs(factors.pair()).stream().allMatch(Formulas::isAtHand)) {
            int[] each = IntStream.rangeClosed(0, byOwner.length).toArray();
            return Pullback.allOthers(
                    runs(), byOwner, new Pairs(level, level, each, null, null).values(evaluator, factors.pair()));
        } else if (sums && (Algebra.is(factors.pair(), 1) || factors.pair().op() == Op.WEIGHT)) {
            return Pullback.pairs(pairs(), byOwner, factors.pair().op() == Op.WEIGHT ? pairs().weight() : null);
        }
        return Pullback.pairs(pairs(), byOwner, counted(pairs().values(evaluator, factors.pair())));
    }

    /** To a variable that the network's weights were multiplied by. An edge that this made 0 is taken to stay so. */
    Pullback throughWeights(Term weighted, Term variable) {
        Term weight = Term.of(Op.WEIGHT);
        double[] effects =
                counted(pairs().values(evaluator, perMember(Algebra.multiply(Formulas.partial(body, weight), weight))));
        Outline.Network network = data.outline().levels().get(level).networks().get(set);
        double[] rates = pairs().values(
                        new Redraw(data, evaluator).weights(level, set),
                        Algebra.divide(Formulas.partial(weighted, variable), weighted),
                        network.undirected());
        double[] factor = new double[pairs().owners()];
        int[] start = pairs().start();
        for (int own = 0; own < factor.length; own++) {
            for (int pair = start[own]; pair < start[own + 1]; pair++) {
                factor[own] += effects[pair] == 0 ? 0 : effects[pair] * rates[pair];
            }
        }
        return Pullback.own(data, level, Formulas.level(variable), factor);
    }

    private Term perMember(Term term) {
        Term count = Term.of(Op.MAX, Term.at(Op.SUM, level, set, Term.ONE), Term.ONE);
        return reduction.op() == Op.MEAN ? Algebra.divide(term, count) : term;
    }

    private double[] column(Term term) {
        return set == Term.ALL ? new double[] {evaluator.scalar(term)} : evaluator.column(term, level);
    }

    /** Of a minimum or a maximum, only the first member at which it is reached counts. */
    private double[] counted(double[] byPair) {
        if (sums) {
            return byPair;
        }
        double[] keys = pairs().values(evaluator, reduction.arg(0));
        double[] kept = new double[byPair.length];
        int[] start = pairs().start();
        for (int own = 0; own + 1 < start.length; own++) {
            int best = start[own];
            for (int pair = best; pair < start[own + 1]; pair++) {
                best = (reduction.op() == Op.LEAST ? keys[pair] < keys[best] : keys[pair] > keys[best]) ? pair : best;
            }
            if (best < start[own + 1]) {
                kept[best] = byPair[best];
            }
        }
        return kept;
    }

    private int[] runs() {
        return set == Term.MATES && level + 1 < data.levels().size()
                ? data.level(level + 1).firstMember()
                : new int[] {0, data.level(level).size()};
    }

    private Pairs pairs() {
        if (listed == null) {
            LevelData members = data.level(level);
            NetworkData network = set >= 0 ? members.networks().get(set) : null;
            listed = network != null
                    ? new Pairs(level, level, network.start(), network.target(), network.weight())
                    : set == Term.MEMBERS
                            ? new Pairs(level, level - 1, members.firstMember(), null, null)
                            : set == Term.ALL ? new Pairs(level, level, runs(), null, null) : allPairs(runs());
        }
        return listed;
    }

    private Pairs allPairs(int[] first) {
        long count = 0;
        for (int run = 0; run + 1 < first.length; run++) {
            count += (first[run + 1] - first[run]) * (first[run + 1] - first[run] - 1L);
        }
        if (count > MOST_PAIRS) {
            throw new InputException(
                    data.outline().levels().get(level).place(),
                    "sensitivities need each of the " + count + " pairs of a reduction over "
                            + (set == Term.MATES ? "mates" : "others")
                            + " on this level, and the limit is " + MOST_PAIRS
                            + "; only a sum or a mean whose body multiplies"
                            + " one's own values by the other's needs no pairs");
        }
        int[] start = new int[data.level(level).size() + 1];
        int[] hand = new int[(int) count];
        for (int run = 0; run + 1 < first.length; run++) {
            for (int own = first[run]; own < first[run + 1]; own++) {
                int at = start[own];
                for (int other = first[run]; other < first[run + 1]; other++) {
                    if (other != own) {
                        hand[at++] = other;
                    }
                }
                start[own + 1] = at;
            }
        }
        return new Pairs(level, level, start, hand, null);
    }
}
