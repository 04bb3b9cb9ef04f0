package org.msgames.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A way to look for an equilibrium. */
public enum Algorithm {
    /** The default: fast where it can be, with fallbacks. */
    AUTO,
    /** Best responses on the flat view, with no aggregate cached: the paper's baseline. */
    BRD,
    /** Best responses with each level's aggregates kept up to date. */
    MS_BRD,
    /** Each level plays its own game, tied to its neighbours by penalties. */
    SH_BRD,
    /** As SH-BRD, with the levels packed into two. */
    HH_BRD;

    /** The name in models, on the command line and in results: {@code ms-brd}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Algorithm> labelled(String label) {
        return Arrays.stream(values())
                .filter(value -> value.label().equals(label))
                .findFirst();
    }
}
