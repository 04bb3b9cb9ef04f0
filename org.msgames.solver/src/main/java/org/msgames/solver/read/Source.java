package org.msgames.solver.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.InputException;
import org.msgames.solver.Place;
import org.msgames.solver.outline.Outline.Text;

/** A data file, whose format is told by its content and never by its name. */
public final class Source {
    private static final Pattern GML = Pattern.compile("(?m)^\\s*+graph\\s*+\\[");
    private static final Pattern PAJEK = Pattern.compile("(?im)^\\s*+\\*(vertices|network)\\b");
    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%%? ?matrixmarket");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(\\?xml|!doctype|!--|html|graphml|gexf)");

    private enum Format {
        DELIMITED,
        XLSX,
        GML,
        GRAPHML,
        GEXF,
        PAJEK,
        MATRIX_MARKET
    }

    private final Path file;
    private final @Nullable Text sheetName;
    private final Format format;
    private @Nullable Graph graph;
    private @Nullable List<Row> workbook;

    public Source(Path file, @Nullable Text sheetName) {
        this.file = file;
        this.sheetName = sheetName;
        try {
            format = format();
        } catch (IOException failure) {
            throw Texts.unreadable(file, failure);
        }
        if (sheetName != null && format != Format.XLSX) {
            throw new InputException(
                    sheetName.place(), file.getFileName() + " is not an xlsx workbook, so it has no sheets");
        }
    }

    public Path file() {
        return file;
    }

    private Format format() throws IOException {
        String magic;
        try (InputStream in = Texts.bytes(file)) {
            magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (magic.equals("PK\3\4")) {
            return Format.XLSX;
        } else if (magic.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(
                    Place.inFile(file.toString(), 0),
                    "this is an old or password-protected Excel file; save it as xlsx or CSV");
        }
        char[] buffer = new char[1 << 13];
        String head;
        try (Reader in = Texts.open(file, Texts.charset(file, buffer.length))) {
            head = new String(buffer, 0, Math.max(0, in.read(buffer))).stripLeading();
        }
        if (MARKUP.matcher(head).lookingAt()) {
            if (!head.contains("graphml") && !head.contains("gexf")) {
                throw new InputException(
                        Place.inFile(file.toString(), 1),
                        "this is XML or HTML, but neither GraphML nor GEXF; if it was downloaded, it may be an error page");
            }
            return head.contains("<gexf") ? Format.GEXF : Format.GRAPHML;
        }
        if (MATRIX_MARKET.matcher(head).lookingAt()) {
            return Format.MATRIX_MARKET;
        } else if (head.contains("*") && PAJEK.matcher(head).find()) {
            return Format.PAJEK;
        }
        return head.contains("[") && GML.matcher(head).find() ? Format.GML : Format.DELIMITED;
    }

    /** The file as a table of members, in which the model names these columns. Only its first lines are read so far. */
    public Sheet table(List<String> wanted, Limits limits) {
        Graph parsed = graph(limits);
        return parsed != null ? parsed.nodes() : sheet(Header.Clues.ofTable(wanted), limits);
    }

    /** The names of the file's columns, as a table of members or of edges. */
    public List<String> columnNames(boolean ofEdges, Limits limits) {
        Graph parsed = graph(limits);
        return (parsed == null
                        ? sheet(new Header.Clues(List.of(), ofEdges, false, id -> false), limits)
                        : ofEdges ? parsed.edges() : parsed.nodes())
                .names();
    }

    Sheet sheet(Header.Clues clues, Limits limits) {
        DelimitedFile delimited = format == Format.XLSX ? null : delimited();
        List<Row> sample = new ArrayList<>();
        long[] cells = {0};
        Row.Source head = delimited == null ? rawRows(limits) : delimited.rows(DelimitedFile.SAMPLE_CHARACTERS, limits);
        Margin margin = Margin.of(head);
        margin.removeFrom(head).read(row -> {
            if (row.width() > 0) {
                sample.add(row);
                cells[0] += Header.isPlainComment(row) ? 1 : Math.max(row.width(), 100);
            }
            return cells[0] < 100 * DelimitedFile.SAMPLE_LINES || sample.size() < 8;
        });
        return new Sheet(
                file,
                delimited == null ? "xlsx" : delimited.splitter().label(),
                Header.find(sample, clues),
                sample,
                margin.removeFrom(delimited == null ? rawRows(limits) : delimited.rows(Long.MAX_VALUE, limits)),
                margin.columns() == 0 ? delimited : null);
    }

    Row.Source rows(Limits limits) {
        Row.Source rows = rawRows(limits);
        return Margin.of(rows).removeFrom(rows);
    }

    private Row.Source rawRows(Limits limits) {
        if (format != Format.XLSX) {
            return delimited().rows(Long.MAX_VALUE, limits);
        }
        try {
            workbook = workbook == null ? Workbook.rows(file, sheetName, limits) : workbook;
            return Row.Source.of(workbook);
        } catch (IOException failure) {
            throw Texts.unreadable(file, failure);
        }
    }

    private DelimitedFile delimited() {
        try {
            return DelimitedFile.of(file);
        } catch (IOException failure) {
            throw Texts.unreadable(file, failure);
        }
    }

    /** Null unless it is a graph file. */
    @Nullable
    Graph graph(Limits limits) {
        if (graph == null && format != Format.DELIMITED && format != Format.XLSX) {
            String name = format == Format.GRAPHML
                    ? "GraphML"
                    : format == Format.PAJEK
                            ? "Pajek"
                            : format == Format.MATRIX_MARKET ? "Matrix Market" : format.name();
            GraphBuilder builder = new GraphBuilder(file, name, limits);
            try (Reader text = Texts.open(file, Texts.charset(file, Long.MAX_VALUE))) {
                LineReader lines = new LineReader(text, file.toString());
                switch (format) {
                    case GML -> Gml.read(lines, builder);
                    case PAJEK -> Pajek.read(lines, builder);
                    case MATRIX_MARKET -> MatrixMarket.read(lines, builder);
                    default -> Xml.walk(text, file, new XmlGraph(builder));
                }
            } catch (IOException failure) {
                throw Texts.unreadable(file, failure);
            }
            graph = builder.build();
        }
        return graph;
    }
}
