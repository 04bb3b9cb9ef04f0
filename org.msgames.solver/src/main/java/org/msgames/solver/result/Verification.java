package org.msgames.solver.result;

import org.jspecify.annotations.Nullable;
import org.msgames.solver.Place;
import org.msgames.solver.Problem;
import org.msgames.solver.data.GameData;
import org.msgames.solver.engine.Solution;
import org.msgames.solver.engine.Verdict;

/**
 * How the verifier worked, and whom it singled out.
 *
 * @param method {@code first-order} where every utility is proved concave, {@code search} where every action set was
 *     searched, {@code mixed}, or {@code none} where the verifier was stopped
 * @param searched how many agents' whole action sets were searched
 * @param agent the id of who gains most by deviating, or is at fault
 * @param action what that agent does
 * @param bestResponse what it would rather do
 * @param fault a utility that is not a finite number, or an action outside its set
 */
public record Verification(
        String method,
        int searched,
        @Nullable String agent,
        double action,
        double bestResponse,
        @Nullable Problem fault) {
    static Verification of(GameData data, Solution solution) {
        Verdict verdict = solution.verdict();
        int searched = verdict.searched();
        if (verdict.agent() < 0) {
            return new Verification("none", searched, null, Double.NaN, Double.NaN, verdict.fault());
        }
        return new Verification(
                searched == 0 ? "first-order" : searched == data.agentCount() ? "search" : "mixed",
                searched,
                data.level(0).ids().get(verdict.agent()),
                solution.actions()[0][verdict.agent()],
                verdict.deviation(),
                verdict.fault());
    }

    /** The method, as a sentence. */
    public String describe() {
        return switch (method) {
            case "first-order" -> "Every utility is proved concave, so the first-order condition was checked.";
            case "search" -> "Every agent's whole action set was searched.";
            case "mixed" ->
                "The whole action set was searched for " + searched + (searched == 1 ? " agent" : " agents")
                        + "; the other utilities are proved concave.";
            default -> "The profile was not verified.";
        };
    }

    Json toJson() {
        Json json = new Json()
                .put("method", method)
                .put("searched", searched)
                .put("agent", agent)
                .put("action", action)
                .put("bestResponse", bestResponse);
        if (fault != null) {
            Place place = fault.place();
            json.put(
                    "fault",
                    new Json()
                            .put("message", fault.message())
                            .put("line", place.line())
                            .put("column", place.column())
                            .put("length", place.length()));
        }
        return json;
    }

    static Verification from(Json json) {
        Problem fault = null;
        if (json.has("fault")) {
            Json at = json.object("fault");
            Place place =
                    Place.inModel((int) at.integer("line"), (int) at.integer("column"), (int) at.integer("length"));
            fault = Problem.error(place, at.text("message"));
        }
        return new Verification(
                json.text("method"),
                (int) json.integer("searched"),
                json.has("agent") ? json.text("agent") : null,
                json.number("action"),
                json.number("bestResponse"),
                fault);
    }
}
