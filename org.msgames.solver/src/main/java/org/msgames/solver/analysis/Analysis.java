package org.msgames.solver.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.Algorithm;

/**
 * What is proved of a game. Every false means "not proved", never "not so".
 *
 * @param unique whether exactly one equilibrium exists
 * @param reason why, or what stands in the way of a proof, in a sentence or two
 * @param concaveAgents how many of the agents' utilities are concave in the own action
 * @param spectralRadius of Γ; null where Γ has no finite bound
 * @param conditions each test, in words
 * @param closest the agents with the largest row sums in Γ, largest first
 * @param levels the levels' shares of all row sums, before effects cancel; empty without Γ
 */
public record Analysis(
        boolean unique,
        String reason,
        boolean exists,
        int agents,
        int concaveAgents,
        @Nullable Bracket spectralRadius,
        Dominance dominance,
        boolean monotone,
        List<Condition> conditions,
        List<Guarantee> algorithms,
        List<Strain> closest,
        List<LevelShare> levels) {
    /** How the diagonal of the paper's Υ dominates the rest. */
    public enum Dominance {
        STRICT,
        WEAKLY_CHAINED,
        NONE
    }

    public record Condition(String name, boolean proved, String detail) {}

    /** Whether an algorithm converges from any start, given enough iterations. */
    public record Guarantee(Algorithm algorithm, boolean sure, String detail) {}

    /**
     * One agent's row.
     *
     * @param alpha the least curvature of its utility
     * @param beta the summed bounds on the others' effects on its slope
     */
    public record Strain(String id, double alpha, double beta) {
        /** How far its best response can move when all others move by 1. */
        public double ratio() {
            return beta / alpha;
        }
    }

    public record LevelShare(String level, double share) {}
}
