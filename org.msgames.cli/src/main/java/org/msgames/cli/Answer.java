package org.msgames.cli;

import java.util.ArrayList;
import java.util.List;
import org.msgames.solver.result.Json;
import org.msgames.solver.result.Outcome;

/** An outcome on its way to the user, with what commands and {@link Addition}s add to it. */
final class Answer {
    private final Outcome outcome;
    private final Json json;
    private final List<String> remarks = new ArrayList<>();

    Answer(Outcome outcome) {
        this.outcome = outcome;
        this.json = outcome.summary().toJson();
    }

    Outcome outcome() {
        return outcome;
    }

    /** What result.json will hold; fields may be added. */
    Json json() {
        return json;
    }

    /** Adds a sentence, or several lines, to what is printed under the verdict. */
    void remark(String text) {
        remarks.add(text);
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }
}
