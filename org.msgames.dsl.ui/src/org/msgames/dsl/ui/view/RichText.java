package org.msgames.dsl.ui.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.msgames.dsl.ui.launch.ProblemLine;
import org.msgames.solver.page.Block;

/** Text with headings and links, being put together for a widget that lets the user copy it. */
final class RichText {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    /** A widget for it, whose links follow a click, or Enter. */
    static StyledText widget(Composite parent, int style) {
        StyledText widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | style);
        widget.setAlwaysShowScrollBars(false);
        widget.setMargins(8, 6, 8, 6);
        widget.setLineSpacing(2);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(widget);
        widget.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && widget.getSelectionCount() == 0) {
                follow(widget, widget.getOffsetAtPoint(new Point(event.x, event.y)));
            }
        });
        widget.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                follow(widget, widget.getCaretOffset());
            }
        });
        return widget;
    }

    private static void follow(StyledText widget, int offset) {
        StyleRange style = offset >= 0 && offset < widget.getCharCount() ? widget.getStyleRangeAtOffset(offset) : null;
        if (style != null && style.data instanceof Runnable link) {
            link.run();
        }
    }

    RichText plain(String words) {
        text.append(words);
        return this;
    }

    RichText bold(String words) {
        styled(words).fontStyle = SWT.BOLD;
        return this;
    }

    RichText code(String words) {
        styled(words).font = JFaceResources.getTextFont();
        return this;
    }

    RichText link(String words, Runnable action) {
        StyleRange style = styled(words);
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
        style.data = action;
        return this;
    }

    private StyleRange styled(String words) {
        StyleRange style = new StyleRange(text.length(), words.length(), null, null);
        text.append(words);
        styles.add(style);
        return style;
    }

    /** Starts a new line, unless this one is empty. */
    RichText line() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n' ? this : plain("\n");
    }

    /** An empty title continues what came before. */
    RichText heading(String title) {
        return title.isEmpty()
                ? line()
                : line().plain(text.isEmpty() ? "" : "\n").bold(title).line();
    }

    /** Adds a block that is neither a table nor a figure. */
    RichText block(Block block) {
        heading(block.title());
        if (block instanceof Block.Facts facts) {
            facts.facts()
                    .forEach(fact -> plain(fact.name() + ": " + fact.value()).line());
        } else if (block instanceof Block.Prose prose) {
            prose.paragraphs().forEach(paragraph -> plain(paragraph).line());
        } else if (block instanceof Block.Listing listing) {
            code(listing.text()).line();
        }
        return this;
    }

    /** Adds what a run wrote to standard error, with each place as a link that names the file briefly. */
    RichText messages(List<String> lines, Path model) {
        for (String line : lines) {
            ProblemLine.parse(line, model)
                    .ifPresentOrElse(
                            place -> {
                                int name = Math.max(
                                        0, line.lastIndexOf(place.file().getName(), place.length()));
                                link(line.substring(name, place.length()), place::open);
                                plain(line.substring(place.length()));
                            },
                            () -> {
                                if (line.startsWith(" ")) {
                                    code(line); // A source line, and the caret under it.
                                } else {
                                    plain(line);
                                }
                            });
            line();
        }
        return this;
    }

    void showIn(StyledText widget) {
        String shown = text.toString().stripTrailing();
        if (!widget.getText().equals(shown)) {
            widget.setText(shown);
        }
        List<StyleRange> within = new ArrayList<>();
        for (StyleRange style : styles) {
            style.length = Math.min(style.length, shown.length() - style.start);
            if (style.length > 0) {
                within.add(style);
            }
        }
        widget.setStyleRanges(within.toArray(StyleRange[]::new));
    }
}
