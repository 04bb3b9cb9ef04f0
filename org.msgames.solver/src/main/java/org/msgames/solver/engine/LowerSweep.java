package org.msgames.solver.engine;

import org.msgames.solver.outline.Derivatives;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Rewrite;
import org.msgames.solver.outline.Term;

/** Sweeps for agents who read nothing on or above some level, other than their own group's aggregate there. */
public final class LowerSweep {
    private LowerSweep() {}

    /** What ties the groups of that level together does not keep them from being swept on all threads. */
    public static Sweep below(Profile profile, int level, Sweep.Visit visit) {
        CompiledGame game = profile.game();
        Derivatives whole = game.derivatives();
        Rewrite lowerPart =
                new Rewrite((term, self) -> (term.op() == Op.ACTION || term.op().isReduction()) && term.level() >= level
                        ? Term.ZERO
                        : self.inside(term));
        Term read = Term.of(Op.ADD, lowerPart.apply(whole.utility()), Term.action(level));
        Derivatives lower =
                new Derivatives(read, read, read, whole.aggregates(), whole.smooth(), whole.smoothInOwnAction());
        Coupling coupling = new Coupling(new CompiledGame(game.game(), game.outline(), lower, game.shape()));
        return new Sweep(profile, 0, level, visit, Colouring.of(profile.data(), coupling));
    }
}
