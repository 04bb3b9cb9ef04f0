package org.msgames.dsl.ui.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * The place at the start of a line such as {@code firms.msgame:3:14: error: ...}.
 *
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the line as a whole
 * @param length how many of the line's characters name the place
 */
public record ProblemLine(File file, int line, int column, int length) {
    private static final Pattern FORM =
            Pattern.compile("((\\S.*?)(?::(\\d{1,9})(?::(\\d{1,9}))?)?): (?:error|warning|note): ");

    /** Empty where the line names no file that exists. A relative path starts from the model's folder. */
    public static Optional<ProblemLine> parse(String text, Path model) {
        Matcher match = FORM.matcher(text);
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        File named = new File(match.group(2));
        File file = named.isAbsolute() ? named : new File(model.toFile().getParentFile(), match.group(2));
        return file.isFile()
                ? Optional.of(new ProblemLine(file, number(match, 3), number(match, 4), match.end(1)))
                : Optional.empty();
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }

    /** Opens the file at the place. */
    public void open() {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IFileStore store =
                EFS.getLocalFileSystem().fromLocalFile(file.toPath().normalize().toFile());
        try {
            if (file.getName().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx|gz)")) {
                IDE.openEditorOnFileStore(page, store);
                return;
            }
            // The system's editor for a CSV file would be a spreadsheet, which cannot be sent to a line.
            IEditorPart part = IDE.openInternalEditorOnFileStore(page, store);
            ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
            if (editor != null && line > 0) {
                reveal(editor);
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private void reveal(ITextEditor editor) {
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        try {
            IRegion region = document.getLineInformation(line - 1);
            int indent = Math.min(Math.max(column - 1, 0), region.getLength());
            editor.selectAndReveal(region.getOffset() + indent, column == 0 ? region.getLength() : 0);
        } catch (BadLocationException e) {
            editor.selectAndReveal(document.getLength(), 0); // The file has shrunk since the run.
        }
    }
}
