package org.msgames.solver.analysis;

import static org.msgames.solver.outline.Algebra.add;
import static org.msgames.solver.outline.Algebra.multiply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.msgames.solver.outline.Algebra;
import org.msgames.solver.outline.Derivatives;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Rewrite;
import org.msgames.solver.outline.Term;

/**
 * The Jacobian of the agents' slopes in the form that the hierarchy gives it: how a slope changes with each action or
 * aggregate that it reads, and how each aggregate changes with its members.
 *
 * @param direct the derivative of the slope in the own action, with the aggregates held still
 * @param sources at most one for each level and set
 * @param links per level, the derivative of the next level's aggregate in the action of the member at hand
 */
record Couplings(Term direct, List<Source> sources, List<Term> links) {
    /** The set that holds only the agent's own group on a level. */
    static final int OWN = Term.ALL - 1;

    /** The derivative of the slope in the action of the member at hand of a set. */
    record Source(int level, int set, Term coefficient) {}

    static Couplings of(Derivatives derivatives) {
        Term slope = derivatives.slope();
        int levels = derivatives.aggregates().size();
        List<Source> sources = new ArrayList<>();
        Term direct = partial(slope, Term.action(0));
        for (int level = 1; level < levels; level++) {
            join(sources, level, OWN, partial(slope, Term.action(level)));
        }
        for (Term part : slope.parts()) {
            Term coefficient = part.op().isReduction() ? throughMember(slope, part) : Term.ZERO;
            if (part.index() != Term.MEMBERS || !part.op().isReduction()) {
                join(sources, part.level(), part.index(), coefficient);
            } else if (part.level() == 1) {
                join(sources, 0, Term.MATES, coefficient);
                direct = add(direct, Rewrite.atOwnMember(coefficient));
            } else {
                join(sources, part.level() - 1, Term.MATES, coefficient);
                join(sources, part.level() - 1, OWN, Rewrite.atOwnMember(coefficient));
            }
        }
        List<Term> links = new ArrayList<>();
        for (Term aggregate : derivatives.aggregates().subList(1, levels)) {
            Term link = Term.ZERO;
            for (Term part : aggregate.parts()) {
                link = part.op().isReduction() ? add(link, throughMember(aggregate, part)) : link;
            }
            links.add(link);
        }
        return new Couplings(direct, sources, links);
    }

    /** The highest level on which a slope reads anything. */
    int highest() {
        int highest = 0;
        for (Source source : sources) {
            highest = Math.max(highest, source.level());
        }
        return highest;
    }

    /** Adds to the source with that level and set. */
    static void join(List<Source> sources, int level, int set, Term coefficient) {
        for (int at = 0; at < sources.size(); at++) {
            Source source = sources.get(at);
            if (source.level() == level && source.set() == set) {
                sources.set(at, new Source(level, set, add(source.coefficient(), coefficient)));
                return;
            }
        }
        if (!Algebra.is(coefficient, 0)) {
            sources.add(new Source(level, set, coefficient));
        }
    }

    /** The derivative of a term in the action of the member at hand of one of its reductions. */
    private static Term throughMember(Term term, Term reduction) {
        int level = reduction.level() - (reduction.index() == Term.MEMBERS ? 1 : 0);
        Term body = partial(reduction.arg(reduction.args().size() - 1), Term.of(Op.MEMBER, Term.action(level)));
        if (Algebra.is(body, 0)) {
            return body;
        }
        Term count = Term.at(Op.SUM, reduction.level(), reduction.index(), Term.ONE);
        Term outer = partial(term, reduction);
        return switch (reduction.op()) {
            case SUM -> multiply(outer, body);
            case MEAN -> multiply(Algebra.divide(outer, Term.of(Op.MAX, count, Term.ONE)), body);
            default -> multiply(outer, Box.either(Term.ZERO, body));
        };
    }

    /** The variable is a leaf, a member's action or a whole reduction; all the others of these are held still. */
    private static Term partial(Term root, Term variable) {
        Map<Term, Term> partials = new HashMap<>();
        for (Term term : root.parts()) {
            Term partial = Term.ZERO;
            if (term.equals(variable)) {
                partial = Term.ONE;
            } else if (term.op().isReduction()) {
                Term body = partials.getOrDefault(term.arg(term.args().size() - 1), Term.ZERO);
                if (variable.op() != Op.MEMBER && !Algebra.is(body, 0)) {
                    partial = term.with(term.args().size() == 1 ? List.of(body) : List.of(term.arg(0), body));
                }
            } else if (term.op() != Op.MEMBER && !term.op().isCondition() && anyIn(term.args(), partials)) {
                partial = Algebra.derivative(term, arg -> partials.getOrDefault(arg, Term.ZERO));
            }
            if (!Algebra.is(partial, 0)) {
                partials.put(term, partial);
            }
        }
        return partials.getOrDefault(root, Term.ZERO);
    }

    private static boolean anyIn(List<Term> terms, Map<Term, Term> partials) {
        for (Term term : terms) {
            if (partials.containsKey(term)) {
                return true;
            }
        }
        return false;
    }
}
