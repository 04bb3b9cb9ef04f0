package org.msgames.solver.analysis;

import static org.msgames.solver.outline.Algebra.add;
import static org.msgames.solver.outline.Algebra.multiply;
import static org.msgames.solver.outline.Algebra.subtract;

import java.util.ArrayList;
import java.util.List;
import org.msgames.solver.analysis.Couplings.Source;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/**
 * Splits the Jacobian into markets and the rest. In a market all agents of a group, or of the whole game, have one and
 * the same effect on each other and on themselves. Where that effect is not positive, the block is negative
 * semidefinite however large it is, so it can only help monotonicity.
 *
 * @param effects per level, the effect within each of its groups, then that within the whole game; zero on the first
 * @param rest the Jacobian without the markets
 * @param restAndComplements the Jacobian without those markets whose effect is not positive
 */
record Markets(List<Term> effects, Couplings rest, Couplings restAndComplements) {
    static Markets of(Leaves leaves, Couplings couplings) {
        Box box = new Box(leaves);
        box.cover(0, 0, leaves.data.agentCount());
        int levels = leaves.data.levels().size();
        List<Source> rest = new ArrayList<>();
        List<Source> complements = new ArrayList<>();
        List<Term> effects = new ArrayList<>();
        // Mates are the group less the own member, and others the whole game less the own member.
        Term own = couplings.direct();
        Term direct = own;
        Term directWithComplements = Term.ZERO;
        Term fromMates = Term.ZERO;
        Term wholeGame = Term.ZERO;
        Term chain = Term.ONE;
        for (int level = 0; level < levels; level++) {
            Term mates = Term.ZERO;
            Term others = Term.ZERO;
            for (Source source : couplings.sources()) {
                int shared = source.set() == Term.MATES ? level + 1 : source.set() == Term.OTHERS ? levels : level;
                boolean isMarket = source.set() < 0 && isUniform(box, couplings, level, source.coefficient(), shared);
                if (source.level() == level && !isMarket) {
                    rest.add(source);
                } else if (source.level() == level && source.set() == Couplings.OWN) {
                    own = add(own, source.coefficient());
                } else if (source.level() == level) {
                    mates = source.set() == Term.MATES ? source.coefficient() : mates;
                    others = source.set() == Term.OTHERS ? source.coefficient() : others;
                }
            }
            own = subtract(subtract(own, mates), others);
            direct = level == 0 ? own : direct;
            effects.add(level == 0 ? Term.ZERO : add(multiply(own, chain), fromMates));
            if (level > 0) {
                Couplings.join(complements, level, Couplings.OWN, positivePart(box, own));
            }
            Couplings.join(complements, level, Term.MATES, positivePart(box, mates));
            Couplings.join(complements, level, Term.OTHERS, positivePart(box, others));
            Term onItself = add(positivePart(box, mates), positivePart(box, others));
            if (level > 0) {
                Couplings.join(complements, level, Couplings.OWN, onItself);
            } else {
                directWithComplements = add(direct, onItself);
            }
            fromMates = multiply(mates, chain);
            wholeGame = add(wholeGame, multiply(others, chain));
            chain = level + 1 < levels ? multiply(chain, couplings.links().get(level)) : chain;
            own = Term.ZERO;
        }
        effects.add(wholeGame);
        rest.forEach(source -> Couplings.join(complements, source.level(), source.set(), source.coefficient()));
        return new Markets(
                effects,
                new Couplings(direct, rest, couplings.links()),
                new Couplings(directWithComplements, complements, couplings.links()));
    }

    /** Whether the coefficient, and the links up to its level, are the same throughout a group of the shared level. */
    private static boolean isUniform(Box box, Couplings couplings, int level, Term coefficient, int shared) {
        boolean uniform = isShared(box.node(coefficient), shared);
        for (Term link : couplings.links().subList(0, level)) {
            uniform =
                    uniform && isShared(box.node(link), shared) && box.of(link).lo() >= 0;
        }
        return uniform;
    }

    private static boolean isShared(Node node, int level) {
        return !node.readsMember && node.lowest >= level;
    }

    private static Term positivePart(Box box, Term effect) {
        return new Bound(box, effect).isAtMost(0) ? Term.ZERO : Term.of(Op.MAX, effect, Term.ZERO);
    }
}
