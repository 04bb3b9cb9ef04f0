package org.msgames.solver.engine;

import org.jspecify.annotations.Nullable;
import org.msgames.solver.Problem;

/**
 * What the verifier found.
 *
 * @param residual the largest distance from an action to its best response, over the largest absolute action
 * @param maxGain the most that any agent gains by deviating; infinite where there is no limit, NaN with a fault
 * @param agent who gains that, or is at fault; -1 where the verifier was cancelled
 * @param deviation that agent's best response
 * @param searched how many agents' whole action sets were searched; for the rest, concavity was proved and the
 *     first-order condition used
 * @param fault a utility that is not a finite number, or an action outside its set, with the member and the place
 */
public record Verdict(
        boolean isEquilibrium,
        double residual,
        double maxGain,
        int agent,
        double deviation,
        int searched,
        @Nullable Problem fault) {}
