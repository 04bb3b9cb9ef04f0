package org.msgames.solver.data;

import java.util.List;
import org.msgames.solver.Problem;

/**
 * A loaded game.
 *
 * @param account what was read and what became of it, a line each
 */
public record Loaded(GameData data, List<Problem> warnings, List<String> account) {}
