package org.msgames.cli;

import java.util.List;
import org.msgames.solver.page.Block;
import org.msgames.solver.page.Page;

/** A page on a terminal: its verdict, facts, tables and prose. */
final class PageText {
    private PageText() {}

    /** With a last line that says where the files are. */
    static String of(Page page, OutOptions out) {
        return of(page)
                + out.folder()
                        .map(folder -> "\nResults are in " + Printable.of(folder.toString()) + "\n")
                        .orElse("");
    }

    static String of(Page page) {
        StringBuilder text = new StringBuilder(
                Printable.of(page.title() + ": " + page.verdict().headline()));
        text.append('\n').append(Printable.of(page.verdict().detail())).append('\n');
        for (Block block : page.blocks()) {
            String body = body(block);
            if (!body.isEmpty()) {
                text.append('\n').append(block.title().isEmpty() ? "" : Printable.of(block.title()) + "\n");
                text.append(body);
            }
        }
        return text.toString();
    }

    static String body(Block block) {
        if (block instanceof Block.Facts facts) {
            TextTable table = new TextTable(List.of());
            facts.facts().forEach(fact -> table.add(List.of(fact.name(), fact.value())));
            return table.toString();
        }
        if (block instanceof Block.Table rows) {
            TextTable table = new TextTable(rows.columns());
            rows.rows()
                    .forEach(row -> table.add(row.stream()
                            .map(cell -> Double.isNaN(cell.value()) ? cell.text() : (Object) cell.value())
                            .toList()));
            return table + (rows.note().isEmpty() ? "" : "  " + Printable.of(rows.note()) + "\n");
        }
        StringBuilder text = new StringBuilder();
        if (block instanceof Block.Prose prose) {
            prose.paragraphs()
                    .forEach(paragraph -> text.append(Printable.of(paragraph)).append('\n'));
        }
        return text.toString();
    }
}
