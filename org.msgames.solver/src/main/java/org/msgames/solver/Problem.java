package org.msgames.solver;

/**
 * Something wrong with a model, its data or a call, in the modeller's terms.
 *
 * @param place where the fault is
 * @param origin the declaration in the model that led there; the place itself where that is in the model
 */
public record Problem(Severity severity, Place place, Place origin, String message) {
    /** An error stops the run; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Place place, String message) {
        return new Problem(Severity.ERROR, place, place, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(Severity.WARNING, place, place, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
