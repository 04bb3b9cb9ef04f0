package org.msgames.solver.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msgames.solver.InputException;
import org.msgames.solver.page.Block.Cell;
import org.msgames.solver.page.Block.Fact;
import org.msgames.solver.page.Block.Figure;
import org.msgames.solver.page.Page.Tone;
import org.msgames.solver.page.Page.Verdict;
import org.msgames.solver.plot.BarChart;
import org.msgames.solver.plot.HeatMap;
import org.msgames.solver.plot.Histogram;
import org.msgames.solver.plot.LinePlot;
import org.msgames.solver.plot.Scatter;
import org.msgames.solver.plot.Series;
import org.msgames.solver.plot.Svg;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PageTest {
    private static final String MARKUP = "\"'></svg><b>&]]>\0\033\ud800\uffff";
    private static final String SHOWN = "\"'></svg><b>&]]>␀␛\ufffd\ufffd";

    @TempDir
    Path folder;

    @Test
    void textStaysTextInEveryPlaceOfAPage() throws Exception {
        Document page = parse(Html.of(everything(MARKUP)));
        assertEquals(0, page.getElementsByTagName("b").getLength());
        for (String tag : List.of("strong", "h2", "dt", "dd", "th", "td", "pre", "figcaption", "text")) {
            assertTrue(texts(page, tag).contains(SHOWN), tag);
        }
    }

    @Test
    void textStaysTextInAnSvgFile() throws Exception {
        Document svg = parse(Svg.document(new BarChart(MARKUP, "v", List.of("a\nb"), new double[] {1})));
        assertEquals(SHOWN, svg.getDocumentElement().getAttribute("aria-label"));
        assertTrue(texts(svg, "text").containsAll(List.of(SHOWN, "a\nb")));
    }

    @Test
    void aPageLoadsNothingAndRunsNothing() {
        String html = Html.of(everything("name")).replace("xmlns=\"http://www.w3.org/2000/svg\"", "");
        for (String reference : List.of("<script", "<link", "src=", "href=", "url(", "://")) {
            assertFalse(html.contains(reference), reference);
        }
    }

    @Test
    void aStoredPageShowsTheSame() throws IOException {
        Page page = everything("São \"Paulo\"");
        Files.writeString(folder.resolve(PageFile.NAME), PageFile.toJson(page).toString());
        assertEquals(Html.of(page), Html.of(PageFile.read(folder)));
    }

    @Test
    void aPageOfTheFirstFormatOpensWhole() throws Exception {
        Page stored = PageFile.read(
                Path.of(PageTest.class.getResource("/pages/format-1").toURI()));
        assertEquals(Html.of(everything("name")), Html.of(stored));
    }

    @Test
    void anUnknownBlockIsPassedOverAndANewerFormatIsRefused() throws IOException {
        String text = PageFile.toJson(everything("name")).toString();
        Path file = folder.resolve(PageFile.NAME);
        Files.writeString(file, text.replace("\"scatter\"", "\"globe\""));
        assertEquals(
                everything("name").blocks().size() - 1,
                PageFile.read(folder).blocks().size());
        Files.writeString(file, text.replace("\"format\": 1", "\"format\": 2"));
        assertTrue(assertThrows(InputException.class, () -> PageFile.read(folder))
                .getMessage()
                .contains("newer"));
        Files.writeString(file, text.replace("\"columns\"", "\"heads\""));
        assertTrue(assertThrows(InputException.class, () -> PageFile.read(folder))
                .getMessage()
                .contains("damaged"));
    }

    @Test
    void theLargestComeFirstAndMissingValuesLast() {
        double[] values = {2, Double.NaN, 7, 2, -1, 7};
        assertArrayEquals(new int[] {2, 5, 0}, Tables.largest(6, 3, row -> values[row]));
        assertArrayEquals(new int[] {2, 5, 0, 3, 4, 1}, Tables.largest(6, 9, row -> values[row]));
    }

    static Page everything(String text) {
        double[] values = {1, Double.NaN, 2.5};
        double[] steps = {1, 2, 3};
        Series banded = Series.steps(text, values).withBand(new double[] {0.5, 1, 2}, new double[] {2, 3, 4});
        return new Page(
                text,
                text,
                new Verdict(Tone.CAUTION, text, text),
                List.of(
                        new Block.Facts(text, List.of(new Fact(text, text))),
                        new Block.Table(
                                text, List.of(text, "n"), List.of(List.of(Cell.of(text), Cell.of(0.5))), text, "t.csv"),
                        new Block.Prose(text, List.of(text)),
                        new Block.Listing(text, text),
                        new Figure(
                                new LinePlot(text, text, text, true, List.of(banded, Series.steps(text, steps))), text),
                        new Figure(Histogram.of(text, text, text, steps), text),
                        new Figure(new BarChart(text, text, List.of(text, "b", "c"), values), text),
                        new Figure(
                                new HeatMap(text, text, text, text, steps, new double[] {7}, new double[][] {values}),
                                text),
                        new Figure(new Scatter(text, text, text, steps, values), text)));
    }

    /** The page is well-formed XML too, and an XML parser forgives nothing. */
    private static Document parse(String text) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> texts(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }
}
