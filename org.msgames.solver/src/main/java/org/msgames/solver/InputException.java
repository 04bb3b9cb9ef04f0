package org.msgames.solver;

import java.util.List;
import java.util.stream.Collectors;

/** The model, its data or the call is wrong. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream()
                .filter(Problem::isError)
                .map(InputException::describe)
                .collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Place place, String message) {
        this(List.of(Problem.error(place, message)));
    }

    /** At least one error, and the warnings found on the way. */
    public List<Problem> problems() {
        return problems;
    }

    private static String describe(Problem problem) {
        Place place = problem.place();
        String file = place.isInModel() ? "" : place.file() + ": ";
        return file + (place.line() > 0 ? "line " + place.line() + ": " : "") + problem.message();
    }
}
