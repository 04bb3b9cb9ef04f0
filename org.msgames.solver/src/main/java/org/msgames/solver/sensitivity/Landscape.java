package org.msgames.solver.sensitivity;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.msgames.solver.InputException;
import org.msgames.solver.Options;
import org.msgames.solver.ProgressListener;
import org.msgames.solver.Status;
import org.msgames.solver.data.Evaluator;
import org.msgames.solver.data.GameData;
import org.msgames.solver.engine.CompiledGame;
import org.msgames.solver.engine.Solution;
import org.msgames.solver.engine.Solver;
import org.msgames.solver.engine.Vectors;
import org.msgames.solver.outline.Op;
import org.msgames.solver.outline.Term;

/** The report as a function of the change to the attribute. Throws {@link CancellationException} once cancelled. */
final class Landscape {
    private final CompiledGame game;
    private final Function<double[], GameData> changed;
    private final Question question;
    private final Options options;
    private final ProgressListener listener;

    int solves;
    /** Changes that left no valid game, no verified equilibrium or no finite report. */
    int failures;

    boolean metSingularity;

    Landscape(
            CompiledGame game,
            Function<double[], GameData> changed,
            Question question,
            Options options,
            ProgressListener listener) {
        this.game = game;
        this.changed = changed;
        this.question = question;
        this.options = options;
        this.listener = listener;
    }

    /** Solves from a nearby point's equilibrium. */
    Optional<Point> at(double[] change, Point near) {
        solves++;
        GameData data;
        try {
            data = changed.apply(change);
        } catch (InputException invalid) {
            failures++;
            return Optional.empty();
        }
        Solution solution = Solver.solve(game, data, options, near.solution().actions()[0], listener);
        if (solution.status() == Status.CANCELLED) {
            throw new CancellationException();
        }
        Point point = point(change, data, solution);
        boolean usable = solution.status() == Status.EQUILIBRIUM && Double.isFinite(point.score());
        failures += usable ? 0 : 1;
        return usable ? Optional.of(point) : Optional.empty();
    }

    Point point(double[] change, GameData data, Solution solution) {
        double report = new Evaluator(data, solution.actions()).scalar(Term.at(Op.REPORT, 0, question.report()));
        return new Point(change, data, solution, question.sign() * report);
    }

    /** Of the score. */
    double[] gradient(Point point) {
        Adjoint adjoint =
                Adjoint.at(game, point.data(), point.solution().actions(), question.report(), listener::isCancelled);
        double[] gradient = adjoint.byAttribute(question.level(), question.attribute());
        metSingularity |= !adjoint.isReliable() || !Double.isFinite(Vectors.largest(gradient));
        Vectors.scale(gradient, question.sign());
        return gradient;
    }
}
