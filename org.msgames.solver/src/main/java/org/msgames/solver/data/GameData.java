package org.msgames.solver.data;

import java.util.List;
import org.msgames.solver.outline.Outline;

/** Everything about a game but its payoffs, for one choice of params and seed. Nothing writes to the arrays. */
@SuppressWarnings("ArrayRecordComponent")
public record GameData(Outline outline, double[] params, long seed, List<LevelData> levels, ActionSets actions) {
    public LevelData level(int level) {
        return levels.get(level);
    }

    public int agentCount() {
        return levels.get(0).size();
    }
}
