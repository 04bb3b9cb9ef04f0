package org.msgames.solver.data;

import java.util.ArrayList;
import java.util.List;
import org.msgames.solver.Place;
import org.msgames.solver.Problem;

/** What a step of loading has to tell. It is kept with the step's result, so that a second load tells the same. */
record Log(List<Problem> warnings, List<String> lines) {
    Log() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void warn(Problem warning, Place origin) {
        warnings.add(DataFiles.from(warning, origin));
    }

    void account(String line) {
        lines.add(line);
    }

    void add(Log other) {
        warnings.addAll(other.warnings);
        lines.addAll(other.lines);
    }
}
