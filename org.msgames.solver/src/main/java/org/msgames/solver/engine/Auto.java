package org.msgames.solver.engine;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.msgames.solver.Algorithm;
import org.msgames.solver.Status;
import org.msgames.solver.data.Column;
import org.msgames.solver.hierarchical.Hierarchical;

/**
 * The default algorithm. It tries the fast methods in turn, each for as long as it pays, and then the plain ones, so
 * that it converges wherever they do. Each attempt is noted in the result.
 */
final class Auto {
    /** Small games first follow best responses a while: of several equilibria, that picks the one that play would. */
    private static final int SMALL_GAME = 64;

    private static final int MODEST_GAME = 20_000;
    private static final int SMALL_GAME_SWEEPS = 10;
    private static final int OPENING_SWEEPS = 2;
    private static final String OPENING = "best responses";
    private static final int QUICK_SWEEPS = 60;
    private static final int ROUNDS = 3;
    private static final int FAST_WINDOW = 12;
    private static final int SLOW_WINDOW = 30;
    private static final int PATIENCE = 30;
    private static final int RESTARTS = 20;

    private final Run run;
    private final Profile profile;
    private final double[] actions;
    private Status status = Status.LIMIT;

    Auto(Run run) {
        this.run = run;
        profile = run.profile();
        actions = profile.actions(0);
    }

    Status solve() {
        boolean finite = profile.data().actions().isFinite();
        if (!finite && fastMethods()) {
            return status;
        }
        run.restart();
        if (attempt("best responses one at a time", this::plainSweeps)) {
            return status;
        }
        // What plain play does says most about the game, so it is what a failure reports.
        Status plainEnding = status;
        double[] plainEnd = actions.clone();
        if (!(finite ? restarts() : dampedMethods()) || status != Status.EQUILIBRIUM) {
            restore(plainEnd);
            return plainEnding;
        }
        return status;
    }

    /** These seek the first-order conditions. Where the verifier finds a higher peak, a search moves there for another round. */
    private boolean fastMethods() {
        boolean correctable = GroupCorrection.suits(profile);
        boolean small = actions.length <= SMALL_GAME;
        for (int round = 0; round < ROUNDS; round++) {
            boolean searches = round > 0 || small;
            boolean opens = searches || (correctable && Starts.mayBeUndefined(profile.game()));
            Watch opening =
                    small ? Watch.steps(SMALL_GAME_SWEEPS, QUICK_SWEEPS) : Watch.steps(OPENING_SWEEPS, OPENING_SWEEPS);
            if (opens && attempt(OPENING, () -> run.drive(sweeps(searches), opening))) {
                return true;
            }
            status = Status.LIMIT;
            double[] opened = opens ? actions.clone() : actions;
            if (correctable
                    && fastAttempt(
                            opens ? () -> restore(opened) : run::restart,
                            "sweeps with the group correction",
                            this::correctedSweeps)) {
                return true;
            }
            Watch whileQuick = Watch.steps(small ? SMALL_GAME_SWEEPS : 2 * OPENING_SWEEPS, QUICK_SWEEPS);
            if (fastAttempt(() -> {}, OPENING, () -> run.drive(sweeps(false), whileQuick))) {
                return true;
            }
            double[] swept = actions.clone();
            if (fastAttempt(() -> restore(swept), "Newton's method", () -> Newton.solve(run))
                    || fastAttempt(
                            () -> restore(swept),
                            "best responses with Anderson acceleration",
                            this::acceleratedSweeps)) {
                return true;
            } else if (status != Status.NOT_EQUILIBRIUM) {
                break;
            }
        }
        return false;
    }

    /** Skipped once a method has come to rest, as the others would only come to the same place. */
    private boolean fastAttempt(Runnable back, String name, Supplier<Status> method) {
        if (status == Status.NOT_EQUILIBRIUM) {
            return false;
        }
        boolean ended = attempt(name, method);
        if (!ended && status != Status.NOT_EQUILIBRIUM) {
            back.run();
        }
        return ended;
    }

    private Status correctedSweeps() {
        CorrectedSweeps sweeps = new CorrectedSweeps(run);
        Status ending = run.drive(sweeps, new Stall(FAST_WINDOW));
        if (sweeps.isAccelerated()) {
            run.note("The group correction alone was slow, so auto added Anderson acceleration to it.");
        }
        return ending;
    }

    private Status acceleratedSweeps() {
        return run.drive(new Anderson(profile, sweeps(false), profile::refresh), new Stall(SLOW_WINDOW));
    }

    private Iteration sweeps(boolean searches) {
        return MultiScaleDynamics.of(profile, searches ? Response.best(run, 0) : Response.nearestPeak(profile), false);
    }

    private Status plainSweeps() {
        Iteration sweeps = MultiScaleDynamics.of(
                profile,
                Response.best(run, run.options().damping()),
                run.options().allAtOnce());
        int patience = actions.length <= SMALL_GAME ? 10 * PATIENCE : PATIENCE;
        return run.drive(
                profile.data().actions().isFinite() ? sweeps : new Leaps(profile, sweeps),
                new Trend(actions, profile.scale(), patience, run.options().damping()));
    }

    private boolean dampedMethods() {
        // Damping is no cure for actions that all reinforce one another.
        for (double damping : status == Status.DIVERGED ? new double[] {0.5} : new double[] {0.5, 0.9}) {
            run.restart();
            Watch watch = new Stall((int) (FAST_WINDOW / (1 - damping)));
            if (attempt(
                    "best responses with damping " + damping,
                    () -> run.drive(MultiScaleDynamics.of(profile, Response.best(run, damping), false), watch))) {
                return true;
            }
        }
        run.restart();
        return allAtOnce() || hierarchical();
    }

    /** Only on small games, since it takes hundreds of iterations to give up. */
    private boolean hierarchical() {
        if (profile.levels() == 1
                || actions.length > MODEST_GAME
                || Hierarchical.refusal(profile.game(), Algorithm.HH_BRD).isPresent()) {
            return false;
        }
        run.restart();
        return attempt("hh-brd", () -> Hierarchical.solve(run, Algorithm.HH_BRD, () -> sweeps(true)));
    }

    private boolean allAtOnce() {
        return attempt(
                "best responses all at once",
                () -> run.drive(MultiScaleDynamics.of(profile, Response.best(run, 0), true), new Stall(FAST_WINDOW)));
    }

    private boolean restarts() {
        run.restart();
        return allAtOnce() || attempt("best responses from random starts", this::randomStarts);
    }

    private Status randomStarts() {
        SplittableRandom random = new SplittableRandom(profile.data().seed());
        List<Column> choices = profile.data().actions().choices();
        Status ending = Status.CYCLING;
        int restarts = actions.length <= SMALL_GAME ? RESTARTS : 2;
        for (int restart = 0; restart < restarts && ending != Status.EQUILIBRIUM && !run.isSpent(); restart++) {
            for (int agent = 0; agent < actions.length; agent++) {
                actions[agent] = choices.get(random.nextInt(choices.size())).get(agent);
            }
            ending = run.drive(sweeps(true), new Trend(actions, profile.scale(), PATIENCE, 0));
        }
        return ending;
    }

    /** True if the run is over: with an equilibrium, or with no iteration left. */
    private boolean attempt(String name, Supplier<Status> method) {
        int before = run.iterations();
        String outcome = "were cut short";
        try {
            status = method.get();
            outcome = switch (status) {
                case EQUILIBRIUM -> "reached the equilibrium";
                case NOT_EQUILIBRIUM -> "came to rest at no equilibrium";
                case CYCLING -> "went in circles";
                default -> name.equals(OPENING) ? "led the way" : "did not settle";
            };
        } finally {
            int spent = run.iterations() - before;
            run.note("auto: " + spent + (spent == 1 ? " iteration of " : " iterations of ") + name + " "
                    + outcome.replace("were", spent == 1 ? "was" : "were") + ".");
        }
        return status == Status.EQUILIBRIUM || run.isSpent();
    }

    private void restore(double[] profileToRestore) {
        System.arraycopy(profileToRestore, 0, actions, 0, actions.length);
        run.forgetVerdict();
    }
}
