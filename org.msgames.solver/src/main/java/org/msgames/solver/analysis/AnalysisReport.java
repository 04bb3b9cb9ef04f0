package org.msgames.solver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.msgames.solver.page.Block;
import org.msgames.solver.page.Block.Cell;
import org.msgames.solver.page.Page;
import org.msgames.solver.result.Json;

/** An analysis as JSON and as a page. */
public record AnalysisReport(String game, String firstLevel, Analysis analysis) {
    public static final String FILE = "analyze.json";

    private static final int FORMAT = 1;

    /** What is proved is true, and what is not is null: nothing here is ever shown to be false. */
    public Json json() {
        Bracket radius = analysis.spectralRadius();
        Analysis.Dominance dominance = analysis.dominance();
        return new Json()
                .put("format", FORMAT)
                .put("game", game)
                .put("unique", analysis.unique() ? true : null)
                .put("reason", analysis.reason())
                .put("exists", analysis.exists() ? true : null)
                .put("agents", analysis.agents())
                .put("concaveAgents", analysis.concaveAgents())
                .put(
                        "spectralRadius",
                        radius == null
                                ? null
                                : new Json().put("lower", radius.lower()).put("upper", radius.upper()))
                .put(
                        "dominance",
                        dominance == Analysis.Dominance.NONE
                                ? null
                                : dominance.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .put("monotone", analysis.monotone() ? true : null)
                .put(
                        "sureToConverge",
                        analysis.algorithms().stream()
                                .filter(Analysis.Guarantee::sure)
                                .map(guarantee -> guarantee.algorithm().label())
                                .toList())
                .put(
                        "closest",
                        analysis.closest().stream()
                                .map(row -> new Json()
                                        .put("id", row.id())
                                        .put("alpha", row.alpha())
                                        .put("beta", row.beta())
                                        .put("ratio", row.ratio()))
                                .toList())
                .put(
                        "levels",
                        analysis.levels().stream()
                                .map(level ->
                                        new Json().put("name", level.level()).put("share", level.share()))
                                .toList());
    }

    public Page page() {
        List<Block> blocks = new ArrayList<>(List.of(conditions(), algorithms()));
        if (!analysis.closest().isEmpty()) {
            blocks.add(closest());
        }
        if (analysis.levels().size() > 1) {
            blocks.add(levels());
        }
        Page.Verdict verdict = analysis.unique()
                ? new Page.Verdict(Page.Tone.GOOD, "The equilibrium is unique", analysis.reason())
                : new Page.Verdict(Page.Tone.CAUTION, "A unique equilibrium is not proved", analysis.reason());
        return new Page(game, "Analysis", verdict, blocks);
    }

    private Block.Table conditions() {
        List<List<Cell>> rows = analysis.conditions().stream()
                .map(test -> List.of(
                        Cell.of(test.name()), Cell.of(test.proved() ? "proved" : "not proved"), Cell.of(test.detail())))
                .toList();
        return new Block.Table("Conditions", List.of("condition", "finding", "detail"), rows, "", "");
    }

    private Block.Table algorithms() {
        List<List<Cell>> rows = analysis.algorithms().stream()
                .map(one -> List.of(
                        Cell.of(one.algorithm().label()),
                        Cell.of(one.sure() ? "sure" : "not proved"),
                        Cell.of(one.detail())))
                .toList();
        return new Block.Table("Convergence", List.of("algorithm", "finding", "detail"), rows, "", "");
    }

    private Block.Table closest() {
        List<List<Cell>> rows = analysis.closest().stream()
                .map(row -> List.of(Cell.of(row.id()), Cell.of(row.alpha()), Cell.of(row.beta()), Cell.of(row.ratio())))
                .toList();
        return new Block.Table(
                "Agents that react most to the others",
                List.of(firstLevel, "own curvature", "others' effects", "ratio"),
                rows,
                "The ratio bounds how far a best response moves when all others move by 1. Dominance needs it below 1.",
                "");
    }

    private Block.Table levels() {
        List<List<Cell>> rows = analysis.levels().stream()
                .map(level -> List.of(
                        Cell.of(level.level()),
                        new Cell(String.format(Locale.ROOT, "%.1f%%", 100 * level.share()), level.share())))
                .toList();
        return new Block.Table("Where the effects come from", List.of("level", "share"), rows, "", "");
    }
}
