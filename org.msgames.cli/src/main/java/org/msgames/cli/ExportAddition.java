package org.msgames.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.result.GraphMl;
import org.msgames.solver.result.Outcome;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A profile as a page, and as a graph. */
final class ExportAddition implements Addition {
    @Mixin
    PageOption page = new PageOption();

    @Option(names = "--graphml", paramLabel = "FILE", description = "Writes the agents and their networks, for Gephi.")
    @Nullable
    Path graph;

    @Override
    public void check(Session session) {
        page.check(session);
        if (graph != null) {
            session.output().check(graph);
        }
    }

    @Override
    public void write(Session session, OutOptions out, Answer answer) {
        page.write(session, out, answer::page);
        if (graph != null) {
            Outcome outcome = answer.outcome();
            session.output().write(graph, new GraphMl(outcome.data(), outcome.summary(), outcome.tables()));
        }
    }
}
