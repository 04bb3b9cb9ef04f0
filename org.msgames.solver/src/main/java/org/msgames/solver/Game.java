package org.msgames.solver;

import org.msgames.solver.runtime.Inputs;
import org.msgames.solver.runtime.Payoffs;

/** A game's formulas. {@code msgames generate} writes a subclass of this from a model; nothing else should. */
public abstract class Game {
    /** For the solver: the formulas, bound to one thread's view of the data. */
    public abstract Payoffs payoffs(Inputs inputs);

    /** For the solver: the model's declarations and derivatives, as a text in pieces. */
    public abstract String[] description();
}
