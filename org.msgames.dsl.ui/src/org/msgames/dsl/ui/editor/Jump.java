package org.msgames.dsl.ui.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.ide.Document;
import org.msgames.dsl.syntax.Span;
import org.msgames.dsl.ui.launch.ProblemLine;

/** A link from a name to its declaration, or from a path to its data file. */
record Jump(ModelEditor editor, Document.Link link) implements IHyperlink {
    static Optional<Jump> at(ModelEditor editor, int offset) {
        return editor.model().link(offset).map(link -> new Jump(editor, link));
    }

    @Override
    public IRegion getHyperlinkRegion() {
        return new Region(link.source().offset(), link.source().length());
    }

    @Override
    public @Nullable String getTypeLabel() {
        return null;
    }

    @Override
    public String getHyperlinkText() {
        return link.file() == null ? "Open Declaration" : "Open Data File";
    }

    @Override
    public void open() {
        Span target = link.target();
        String path = link.file();
        Path folder = editor.folder();
        if (target != null) {
            editor.selectAndReveal(target.offset(), target.length());
        } else if (path != null && folder != null) {
            File file = new File(path).isAbsolute() ? new File(path) : new File(folder.toFile(), path);
            if (file.isFile()) {
                new ProblemLine(file, 0, 0, 0).open();
            } else {
                editor.complain("There is no file " + path + ".");
            }
        }
    }
}
