package org.msgames.solver.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/** Through what an agent's utility depends on the others. */
public final class Coupling {
    private final List<Set<Integer>> sets = new ArrayList<>();
    private int highest;

    public Coupling(CompiledGame game) {
        int levels = game.outline().levels().size();
        for (int level = 0; level < levels; level++) {
            sets.add(new HashSet<>());
        }
        note(game.derivatives().utility());
        for (int level = 1; level <= highest; level++) {
            note(game.derivatives().aggregates().get(level));
        }
    }

    private void note(Term term) {
        for (Term part : term.parts()) {
            if (part.op() == Op.ACTION) {
                highest = Math.max(highest, part.level());
            } else if (part.op().isReduction() && part.index() != Term.MEMBERS) {
                sets.get(part.level()).add(part.index());
            }
        }
    }

    /** The highest level whose action or aggregate a utility reads. */
    public int highest() {
        return highest;
    }

    /** Whether a utility reduces over that set of the level: a network's index, mates or others. */
    public boolean reads(int level, int set) {
        return sets.get(level).contains(set);
    }
}
