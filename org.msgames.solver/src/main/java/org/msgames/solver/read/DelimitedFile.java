package org.msgames.solver.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A text table, whose separator is found from its first lines and never from its name. CSV libraries leave that, titles,
 * and a # that may begin an id, to their caller, which is most of the work.
 */
record DelimitedFile(Path file, Splitter splitter) {
    /** Enough of a file to tell its form by. */
    static final int SAMPLE_LINES = 300;

    static final int SAMPLE_CHARACTERS = 1 << 16;

    private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?[,;\\s]*");
    private static final Pattern COMMENT = Pattern.compile("(?s)\\s*+[#%]++(\\s.*)?");

    private static final Pattern NETWORKX = Pattern.compile("[^\\s,;]++ [^\\s,;]++ \\{.*}\\s*+");

    private record Fit(Splitter splitter, int width, double share) {}

    static DelimitedFile of(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        try (LineReader reader =
                new LineReader(Texts.open(file, Texts.charset(file, SAMPLE_CHARACTERS)), file.toString())) {
            long characters = 0;
            for (String line = reader.next();
                    line != null && lines.size() < SAMPLE_LINES && (lines.size() < 8 || characters < SAMPLE_CHARACTERS);
                    line = reader.next()) {
                var hint = HINT.matcher(line);
                if (reader.number() == 1 && hint.matches()) {
                    return new DelimitedFile(file, new Splitter(hint.group(1).charAt(0)));
                } else if (!line.isBlank() && !COMMENT.matcher(line).matches()) {
                    lines.add(line);
                    characters += line.length();
                }
            }
        }
        return new DelimitedFile(file, choose(lines));
    }

    private static Splitter choose(List<String> lines) {
        Fit best = new Fit(Splitter.NONE, 1, 0);
        for (char separator : new char[] {'\t', ';', ',', '|'}) {
            Fit fit = fit(new Splitter(separator), lines);
            best = fit.share() > best.share() + 0.1 ? fit : best;
        }
        Fit spaces = fit(Splitter.SPACES, lines);
        // A lone column of names with spaces, or of decimal commas, under a header that says so.
        boolean loneColumn = !lines.isEmpty()
                && Header.ID_WORDS.contains(CellText.folded(lines.get(0).replace("\"", "")));
        boolean decimalCommas = best.splitter().separator() == ',' && isSpacedWithDecimalCommas(lines);
        if (loneColumn) {
            return Splitter.NONE;
        } else if (decimalCommas
                || (!lines.isEmpty() && lines.stream().allMatch(NETWORKX.asMatchPredicate()))
                || (best.share() < 0.5 && spaces.share() >= 0.5)
                || (best.splitter().separator() == '\t' && mixesSpaces(best, spaces, lines))) {
            return Splitter.SPACES;
        }
        return best.splitter();
    }

    /** Whether, below any title, spaces cut every line into cells in which a comma can only be a decimal mark. */
    private static boolean isSpacedWithDecimalCommas(List<String> lines) {
        List<Row> rows = new ArrayList<>();
        boolean headerIsDue = false;
        for (String line : lines) {
            Row row = Splitter.SPACES.mayCut(line) ? Splitter.SPACES.split(line, 0) : null;
            if (row == null || row.width() < 2 || hasSeparatingComma(row)) {
                // A line with commas is the header of a comma-separated table, unless one without them follows.
                headerIsDue |= line.contains(",");
                rows.clear();
            } else if (!headerIsDue || !line.contains(",")) {
                headerIsDue = false;
                rows.add(row);
            }
        }
        // In "Firm 1,5" and "Firm 2,3" the space belongs to the ids.
        boolean oneWordThenNumbers = rows.stream()
                .allMatch(row ->
                        row.width() == 2 && row.cell(0).equals(rows.get(0).cell(0)));
        return 2 * rows.size() > lines.size() && !oneWordThenNumbers;
    }

    private static boolean hasSeparatingComma(Row row) {
        return IntStream.range(0, row.width())
                .anyMatch(column -> !row.exact().get(column)
                        && row.cell(column).contains(",")
                        && !row.cell(column).matches("[-+\\u2212]?\\d++,\\d++([eE][-+]?\\d++)?"));
    }

    private static boolean mixesSpaces(Fit tabs, Fit spaces, List<String> lines) {
        boolean weightedPairs =
                tabs.width() == 2 && lines.stream().allMatch(line -> line.matches("\\d++[ \t]\\d++[ \t]\\S++"));
        return weightedPairs || (tabs.share() < 0.8 && spaces.share() == 1);
    }

    /** The commonest width above 1, and the share of the lines that have several cells. */
    private static Fit fit(Splitter splitter, List<String> lines) {
        Map<Integer, Integer> counts = new HashMap<>();
        int width = 1;
        int several = 0;
        for (String line : lines) {
            Row row = splitter.mayCut(line) ? splitter.split(line, 0) : null;
            boolean endsInSeparator =
                    splitter.separator() != ' ' && line.endsWith(String.valueOf(splitter.separator()));
            if (row != null && (row.width() > 1 || endsInSeparator)) {
                several++;
                width = counts.merge(row.width(), 1, Integer::sum) >= counts.getOrDefault(width, 0)
                        ? row.width()
                        : width;
            }
        }
        return new Fit(splitter, width, lines.isEmpty() ? 0 : (double) several / lines.size());
    }

    /** The encoding is judged on that many characters. */
    Row.Source rows(long checked, Limits limits) {
        return sink -> {
            try {
                Charset charset = Texts.charset(file, checked);
                try (LineReader reader = new LineReader(Texts.open(file, charset), file.toString())) {
                    read(reader, sink, limits);
                }
            } catch (IOException failure) {
                throw Texts.unreadable(file, failure);
            }
        };
    }

    private void read(LineReader reader, Row.Sink sink, Limits limits) throws IOException {
        for (String line = reader.next(); line != null; line = reader.next()) {
            int first = reader.number();
            if (first % 4096 == 0) {
                limits.poll();
            }
            Row row = first == 1 && HINT.matcher(line).matches()
                    ? Row.of(1, List.of("# " + line))
                    : splitter.split(line, first);
            if (row == null && COMMENT.matcher(line).matches()) {
                row = Row.of(first, List.of(line.strip()));
            }
            StringBuilder joined = row == null ? new StringBuilder(line) : null;
            while (row == null) {
                String more = reader.next();
                if (more == null || joined == null || joined.length() > 100_000) {
                    throw reader.fault(first, "a quote opens on this line and never closes; the file may be truncated");
                }
                joined.append('\n').append(more);
                row = more.indexOf('"') < 0 ? null : splitter.split(joined.toString(), first);
            }
            if (!sink.accept(row)) {
                return;
            }
        }
    }
}
