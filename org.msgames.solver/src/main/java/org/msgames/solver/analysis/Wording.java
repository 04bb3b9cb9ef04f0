package org.msgames.solver.analysis;

import java.math.RoundingMode;
import java.util.List;
import org.msgames.solver.Algorithm;
import org.msgames.solver.analysis.Analysis.Condition;
import org.msgames.solver.analysis.Analysis.Dominance;
import org.msgames.solver.analysis.Analysis.Guarantee;
import org.msgames.solver.analysis.Analysis.Strain;
import org.msgames.solver.analysis.Monotonicity.Finding;
import org.msgames.solver.data.GameData;

/** Puts the evidence into plain words. */
final class Wording {
    static final String DOMINANT =
            "each agent's own curvature outweighs the effects of all others on it (diagonal dominance)";
    static final String MONOTONE = "the game is strongly monotone (its Jacobian's symmetric part is definite)";
    static final String ONE_TOTAL = "agents meet only through one total, and none does more as that total rises";

    private final GameData data;
    private final Evidence evidence;

    Wording(GameData data, Evidence evidence) {
        this.data = data;
        this.evidence = evidence;
    }

    Analysis analysis() {
        Gamma gamma = evidence.gamma();
        return new Analysis(
                evidence.unique(),
                reason(),
                evidence.exists(),
                data.agentCount(),
                evidence.concaveAgents(),
                gamma == null ? null : gamma.spectralRadius(),
                gamma == null ? Dominance.NONE : gamma.dominance(),
                evidence.monotonicity() != Finding.NOT_PROVED,
                List.of(concavity(), existence(), dominance(), radius(), monotonicity(), oneTotal()),
                guarantees(),
                gamma == null ? List.of() : gamma.closest(),
                gamma == null ? List.of() : gamma.levels());
    }

    /** The simplest proof that there is at most one equilibrium, as a clause. */
    String proof() {
        Gamma gamma = evidence.gamma();
        if (gamma != null && gamma.dominance() == Dominance.STRICT) {
            return DOMINANT;
        } else if (gamma != null && gamma.spectralRadius().upper() < 1) {
            return "best responses contract (the spectral radius of Gamma is at most "
                    + Words.number(gamma.spectralRadius().upper(), RoundingMode.CEILING) + ")";
        } else if (evidence.contracts()) {
            return "best responses contract (weakly chained diagonal dominance)";
        }
        return evidence.monotonicity() != Finding.NOT_PROVED ? MONOTONE : ONE_TOTAL;
    }

    private String reason() {
        Gamma gamma = evidence.gamma();
        if (evidence.unique()) {
            return "Exactly one equilibrium exists, because " + proof() + ".";
        } else if (evidence.atMostOne()) {
            return "There is at most one equilibrium, because " + proof() + ". That one exists is not proved: "
                    + evidence.existenceGap() + ".";
        }
        String why = gamma == null
                ? evidence.obstacle()
                : "the spectral radius of Gamma is " + gamma.spectralRadius().inWords()
                        + ", where the test needs it below 1, and the monotonicity test fails too";
        return "Uniqueness is not proved: " + why + ". The tests are sufficient, not necessary, so the game may "
                + (evidence.exists() ? "have one equilibrium or several." : "have one equilibrium, several or none.");
    }

    private Condition concavity() {
        String name = "Concave in the own action";
        int others = data.agentCount() - evidence.concaveAgents() - 1;
        if (data.actions().isFinite()) {
            return new Condition(name, false, "does not apply to finite action sets, which are compared whole");
        }
        return others < 0
                ? new Condition(name, true, "for every agent, whatever the others do")
                : new Condition(
                        name,
                        false,
                        "not for " + Words.member(data, 0, evidence.firstNotConcave())
                                + (others == 0 ? "" : " and " + others + " more") + "; best responses need a search");
    }

    private Condition existence() {
        return new Condition(
                "An equilibrium exists",
                evidence.exists(),
                evidence.exists()
                        ? "utilities are concave and best responses cannot run away"
                        : evidence.existenceGap());
    }

    private Condition dominance() {
        String name = "Diagonal dominance";
        Gamma gamma = evidence.gamma();
        if (gamma == null || gamma.closest().isEmpty()) {
            return new Condition(
                    name,
                    gamma != null,
                    gamma == null ? "Gamma has no finite bound" : "strict; no agent reacts to another");
        }
        Strain most = gamma.closest().get(0);
        String row = "the largest row sum of Gamma is " + Words.number(most.ratio(), RoundingMode.HALF_EVEN) + ", for "
                + data.outline().levels().get(0).name() + " " + most.id();
        return switch (gamma.dominance()) {
            case STRICT -> new Condition(name, true, "strict; " + row);
            case WEAKLY_CHAINED -> new Condition(name, true, "weakly chained; " + row);
            case NONE -> new Condition(name, false, row);
        };
    }

    private Condition radius() {
        Gamma gamma = evidence.gamma();
        return new Condition(
                "Spectral radius below 1",
                evidence.contracts(),
                gamma == null
                        ? evidence.obstacle()
                        : "that of Gamma is " + gamma.spectralRadius().inWords());
    }

    private Condition monotonicity() {
        return new Condition(
                "Strongly monotone",
                evidence.monotonicity() != Finding.NOT_PROVED,
                switch (evidence.monotonicity()) {
                    case POTENTIAL -> "the game has a strongly concave potential";
                    case MONOTONE -> "the symmetric part of the Jacobian is definite at every profile";
                    case NOT_PROVED ->
                        Analyzer.isSettledAtSize(data, evidence.gamma())
                                ? "not tested in full, as the game is large and Gamma settles it"
                                : "the symmetric part of the Jacobian was not shown to be definite";
                });
    }

    private Condition oneTotal() {
        return new Condition(
                "Substitutes through one total",
                evidence.oneTotal(),
                evidence.oneTotal() ? ONE_TOTAL : "the game was not shown to have this form");
    }

    private List<Guarantee> guarantees() {
        boolean contracts = evidence.exists() && evidence.contracts();
        boolean sure = contracts || (evidence.exists() && evidence.monotonicity() == Finding.POTENTIAL);
        String responses = contracts
                ? "from any start, one at a time or all at once"
                : sure ? "from any start, one at a time only" : "best responses are not proved to contract";
        String penalties = "the paper's theorem needs each level's own game to be monotone and solved exactly";
        return List.of(
                new Guarantee(
                        Algorithm.AUTO,
                        sure,
                        sure ? "it falls back on ms-brd" : "it may still succeed; its answer is verified"),
                new Guarantee(Algorithm.BRD, sure, responses),
                new Guarantee(Algorithm.MS_BRD, sure, responses),
                new Guarantee(
                        Algorithm.SH_BRD,
                        false,
                        data.levels().size() > 2 ? "no theorem covers more than two levels" : penalties),
                new Guarantee(Algorithm.HH_BRD, false, penalties));
    }
}
