package org.msgames.solver.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each agent may do. No set is empty.
 *
 * @param lower an interval's lower end, perhaps infinite, or a finite set's least element
 * @param choices a finite set's elements in the order written; empty for an interval
 * @param start the model's start, within the set
 */
public record ActionSets(
        Column lower,
        Column upper,
        List<Column> choices,
        @Nullable Column start) {
    public boolean isFinite() {
        return !choices.isEmpty();
    }
}
