package org.msgames.solver.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.InputException;
import org.msgames.solver.Options;
import org.msgames.solver.Place;
import org.msgames.solver.Status;
import org.msgames.solver.data.GameData;
import org.msgames.solver.engine.CompiledGame;
import org.msgames.solver.engine.Solution;
import org.msgames.solver.engine.Solver;
import org.msgames.solver.engine.Vectors;
import org.msgames.solver.study.Equilibria.Equilibrium;

/**
 * Looks for all of a game's equilibria from many starts. Each start goes to the chosen algorithm and to Newton's
 * method, which also reaches equilibria that best responses run away from.
 */
public final class Starts {
    private static final int MOST_KEPT = 1000;
    private static final int MOST_ACTIONS_KEPT = 50_000_000;

    /** Answers this close, relative to their size, may be one equilibrium at which responses are nearly flat. */
    private static final double NEAR = 3e-3;

    /** How many equilibria are paired up to look between them. */
    private static final int MOST_PAIRED = 8;

    private static final int HALVINGS = 7;

    private final CompiledGame game;
    private final GameData data;
    private final Options options;
    private final Jobs jobs;
    private final List<Solution> found = new ArrayList<>();
    private final List<Integer> hits = new ArrayList<>();
    private double scale;
    private int tried;
    private int failed;
    private boolean overflowed;

    private Starts(CompiledGame game, GameData data, Options options, Jobs jobs) {
        this.game = game;
        this.data = data;
        this.options = options;
        this.jobs = jobs;
    }

    public static void check(int starts) {
        if (starts < 1) {
            throw new InputException(Place.NOWHERE, "--starts must be at least 1, not " + starts);
        }
    }

    /** The first start is the model's own. */
    public static Equilibria run(
            CompiledGame game, GameData data, Options options, int starts, StudyListener listener) {
        check(starts);
        return new Starts(game, data, options, new Jobs(data, options.threads(), starts, listener)).run(starts);
    }

    private Equilibria run(int starts) {
        Solution first = Solver.solve(game, data, options, null, jobs);
        scale = usualScale(first);
        count(List.of(first));
        jobs.step();
        StartPoints points = new StartPoints(data, scale);
        // In batches, so that answers are taken in the order of their starts and few are held at once.
        int batch = options.threads() * (data.agentCount() > 10_000 ? 1 : 16);
        for (int from = 1; from < starts && !jobs.isCancelled(); from += batch) {
            int offset = from - 1;
            List<List<Solution>> answers = new ArrayList<>();
            for (int index = 0; index < Math.min(batch, starts - from); index++) {
                answers.add(new ArrayList<>());
            }
            jobs.run(answers.size(), (index, threads) -> {
                double[] start = points.get(offset + index);
                answers.get(index).add(Solver.solve(game, data, options.withThreads(threads), start, jobs));
                if (!data.actions().isFinite()) {
                    answers.get(index).add(Solver.newton(game, data, options.withThreads(threads), start, jobs));
                }
                jobs.step();
            });
            answers.forEach(this::count);
        }
        boolean continuum = !data.actions().isFinite() && looksLikeContinuum();
        if (!data.actions().isFinite() && !continuum) {
            lookBetween();
        }
        return result(first, continuum);
    }

    private double usualScale(Solution first) {
        double size = first.status() == Status.EQUILIBRIUM ? Vectors.largest(first.actions()[0]) : 0;
        double width = data.actions().upper().get(0) - data.actions().lower().get(0);
        return size > 0 ? size : width > 0 ? Math.min(1, width) : 1;
    }

    private void count(List<Solution> answers) {
        if (answers.isEmpty() || answers.get(0).status() == Status.CANCELLED) {
            return;
        }
        tried++;
        List<Integer> reached = answers.stream()
                .filter(answer -> answer.status() == Status.EQUILIBRIUM)
                .map(this::keep)
                .distinct()
                .toList();
        failed += reached.isEmpty() ? 1 : 0;
        reached.stream().filter(index -> index >= 0).forEach(index -> hits.set(index, hits.get(index) + 1));
    }

    /** Gives the equilibrium's index, or -1 where it is new and there is no room. */
    private int keep(Solution solution) {
        double[] actions = solution.actions()[0];
        for (int index = 0; index < found.size(); index++) {
            if (isSame(found.get(index).actions()[0], actions)) {
                return index;
            }
        }
        if (found.size() >= Math.min(MOST_KEPT, Math.max(4, MOST_ACTIONS_KEPT / actions.length))) {
            overflowed = true;
            return -1;
        }
        found.add(solution);
        hits.add(0);
        return found.size() - 1;
    }

    private boolean isSame(double[] a, double[] b) {
        double apart = distance(a, b);
        if (data.actions().isFinite()) {
            return apart == 0;
        }
        double size = Math.max(Vectors.largest(a), Vectors.largest(b));
        double tolerance = options.tolerance();
        return apart <= Math.max(1e-6, 10 * tolerance) * size
                || apart <= tolerance * scale
                || (apart <= Math.max(NEAR, 1e3 * tolerance) * size && isEquilibrium(midpoint(a, b)));
    }

    private boolean isEquilibrium(double[] actions) {
        Options lenient = options.withTolerance(Math.min(0.5, 2 * options.tolerance()));
        return Solver.verify(game, data, actions, lenient).status() == Status.EQUILIBRIUM;
    }

    /** Whether, between some equilibrium and its nearest neighbour, another is found however often the gap is halved. */
    private boolean looksLikeContinuum() {
        List<double[]> points = found.stream().map(one -> one.actions()[0]).toList();
        for (int index = 0; index < Math.min(points.size(), MOST_PAIRED) && points.size() > 1; index++) {
            double[] anchor = points.get(index);
            double[] other = points.stream()
                    .filter(point -> distance(anchor, point) > 0)
                    .min(Comparator.comparingDouble(point -> distance(anchor, point)))
                    .orElseThrow();
            int halvings = 0;
            for (; halvings < HALVINGS; halvings++) {
                Solution between = between(anchor, other);
                double share = between == null ? 0 : distance(anchor, between.actions()[0]) / distance(anchor, other);
                if (between == null || share < 0.25 || share > 0.75) {
                    break;
                }
                other = between.actions()[0];
            }
            if (halvings == HALVINGS) {
                return true;
            }
        }
        return false;
    }

    /** An unstable equilibrium often lies between two stable ones, and few starts of a large game come near it. */
    private void lookBetween() {
        int paired = Math.min(found.size(), MOST_PAIRED);
        for (int a = 0; a < paired; a++) {
            for (int b = 0; b < a; b++) {
                Solution between =
                        between(found.get(a).actions()[0], found.get(b).actions()[0]);
                if (between != null) {
                    keep(between);
                }
            }
        }
    }

    private @Nullable Solution between(double[] a, double[] b) {
        if (jobs.isCancelled()) {
            return null;
        }
        Solution solution = Solver.newton(game, data, options, midpoint(a, b), jobs);
        return solution.status() == Status.EQUILIBRIUM ? solution : null;
    }

    private Equilibria result(Solution first, boolean continuum) {
        Stability stability = new Stability(game, data, jobs);
        @Nullable Boolean[] stable = new Boolean[found.size()];
        jobs.run(found.size(), (index, threads) -> {
            double[] actions = found.get(index).actions()[0];
            double size = Vectors.largest(actions);
            boolean holds = stability.holdsAt(actions, size > 0 ? size : leastScale(), threads);
            stable[index] = jobs.isCancelled() ? null : holds;
        });
        List<Equilibrium> all = new ArrayList<>();
        for (int index = 0; index < found.size(); index++) {
            Solution solution = found.get(index);
            all.add(new Equilibrium(
                    solution.actions()[0], stable[index], hits.get(index), Measures.of(data, solution)));
        }
        Solution shown = found.isEmpty() ? first : found.get(0);
        return new Equilibria(data, shown, all, tried, failed, continuum, overflowed, jobs.isCancelled());
    }

    private double leastScale() {
        return found.stream()
                .mapToDouble(solution -> Vectors.largest(solution.actions()[0]))
                .filter(size -> size > 0)
                .min()
                .orElse(scale);
    }

    private static double[] midpoint(double[] a, double[] b) {
        double[] middle = new double[a.length];
        Arrays.setAll(middle, agent -> (a[agent] + b[agent]) / 2);
        return middle;
    }

    static double distance(double[] a, double[] b) {
        double distance = 0;
        for (int agent = 0; agent < a.length; agent++) {
            distance = Math.max(distance, Math.abs(a[agent] - b[agent]));
        }
        return distance;
    }
}
