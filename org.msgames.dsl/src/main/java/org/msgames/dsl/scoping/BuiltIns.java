package org.msgames.dsl.scoping;

import java.util.List;
import java.util.Map;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/** The names that need no declaration. A declared name hides one of its own sort. */
public final class BuiltIns {
    public static final Map<String, Op> FUNCTIONS = Map.of(
            "exp", Op.EXP, "log", Op.LOG, "sqrt", Op.SQRT, "abs", Op.ABS, "tanh", Op.TANH, "sin", Op.SIN, "cos", Op.COS,
            "min", Op.MIN, "max", Op.MAX);
    public static final Map<String, Op> DRAWS =
            Map.of("uniform", Op.UNIFORM, "normal", Op.NORMAL, "bernoulli", Op.BERNOULLI);
    public static final Map<String, Op> REDUCTIONS =
            Map.of("sum", Op.SUM, "mean", Op.MEAN, "min", Op.LEAST, "max", Op.GREATEST);
    public static final Map<String, Op> OF_GROUPS = Map.of("size", Op.SIZE, "population", Op.POPULATION);
    public static final Map<String, Integer> SETS =
            Map.of("mates", Term.MATES, "others", Term.OTHERS, "members", Term.MEMBERS);
    public static final List<String> SOLVE_OPTIONS =
            List.of("tolerance", "iterations", "penalty", "split", "seed", "damping");

    private BuiltIns() {}
}
