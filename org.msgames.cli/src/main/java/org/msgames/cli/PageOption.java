package org.msgames.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.page.Html;
import org.msgames.solver.page.Page;
import org.msgames.solver.page.PageFile;
import picocli.CommandLine.Option;

/** Where a command's page goes: to an HTML file, and into the result folder when Eclipse is to show it. */
final class PageOption {
    @Option(names = "--html", paramLabel = "FILE", description = "Writes one self-contained page with the result.")
    @Nullable
    Path file;

    /** Refuses, before the work, a place where {@link #write} would fail. */
    void check(Session session) {
        if (file != null) {
            session.output().check(file);
        }
    }

    /** Writes to the session's output. The page is built only where it is wanted. */
    void write(Session session, OutOptions out, Supplier<Page> builder) {
        Optional<Path> folder = out.folder().filter(any -> session.progress().sendsEvents());
        if (file != null || folder.isPresent()) {
            Page page = builder.get();
            folder.ifPresent(place -> session.output().write(place.resolve(PageFile.NAME), PageFile.toJson(page)));
            if (file != null) {
                session.output().write(file, Html.of(page));
            }
        }
    }
}
