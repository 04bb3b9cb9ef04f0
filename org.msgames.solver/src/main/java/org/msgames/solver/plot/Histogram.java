package org.msgames.solver.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * How many values fall in each of a row of equal bins.
 *
 * @param start the lower edge of the first bin
 * @param discrete whether each bin holds one value only, which lies at its middle
 */
@SuppressWarnings("ArrayRecordComponent")
public record Histogram(
        String title, String xLabel, String yLabel, double start, double binWidth, boolean discrete, int[] counts)
        implements Plot {
    private static final int MOST_BINS = 60;

    /** Values that differ by less than this share of their size count as one: an equilibrium is no more exact. */
    private static final double ALIKE = 1e-6;

    public static Histogram of(String title, String xLabel, String yLabel, double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).map(Axis::clamp).summaryStatistics();
        if (range.getCount() == 0) {
            return new Histogram(title, xLabel, yLabel, 0, 1, false, new int[0]);
        }
        double least = range.getMin();
        double span = range.getMax() - least;
        if (span <= Math.max(ALIKE * Math.abs(least), 1e-300)) {
            double width = Math.abs(least) > 1e-300 ? Math.abs(least) / 10 : 0.1;
            int[] counts = {0, 0, 0, (int) range.getCount(), 0, 0, 0};
            return new Histogram(title, xLabel, yLabel, least - 3.5 * width, width, true, counts);
        }
        boolean discrete = span < MOST_BINS
                && Arrays.stream(values).filter(Double::isFinite).allMatch(value -> value == Math.rint(value));
        double wanted = Math.max(12, Math.min(MOST_BINS, 2 * Math.sqrt((double) range.getCount())));
        double width = discrete ? 1 : Axis.roundStep(span / wanted).doubleValue();
        double start = discrete ? least - 0.5 : Math.floor(least / width + 1e-9) * width;
        int[] counts = new int[(int) Math.ceil((range.getMax() - start) / width - 1e-9)];
        for (double value : values) {
            if (Double.isFinite(value)) {
                int bin = (int) ((Axis.clamp(value) - start) / width + 1e-9);
                counts[Math.max(0, Math.min(counts.length - 1, bin))]++;
            }
        }
        return new Histogram(title, xLabel, yLabel, start, width, discrete, counts);
    }

    @Override
    public int preferredHeight() {
        return 260;
    }

    @Override
    public void draw(Surface surface, double width, double height) {
        if (counts.length == 0) {
            Frame.sayEmpty(surface, width, height);
            return;
        }
        double top = surface.textHeight() / 2 + Frame.GAP;
        double bottom = height - Frame.footer(surface);
        int tallest = Arrays.stream(counts).max().orElseThrow();
        Axis vertical = Axis.linear(0, tallest, Frame.verticalTicks(surface, bottom - top), true, true);
        double left = Frame.margin(surface, vertical.widestLabel(surface));
        Frame frame = new Frame(surface, left, top, width - 3 * Frame.GAP, bottom);
        boolean whole = discrete && binWidth == 1;
        Axis horizontal = frame.horizontal(ticks -> Axis.linear(start, edge(counts.length), ticks, whole, false));
        frame.drawVertical(vertical, yLabel);
        for (int bin = 0; bin < counts.length; bin++) {
            if (counts[bin] > 0) {
                double from = frame.x(horizontal.share(edge(bin)));
                double room = frame.x(horizontal.share(edge(bin + 1))) - from;
                double gap = discrete ? room / 5 : Math.min(1, room / 4);
                // A rare value must stay visible beside a million common ones.
                double bar = Math.max(1.5, frame.height() * vertical.share(counts[bin]));
                surface.rectangle(from + gap / 2, frame.bottom() - bar, room - gap, bar, Ink.series(0));
                surface.tip(from, top, room, frame.height(), describe(bin) + ": " + Labels.count(counts[bin]));
            }
        }
        frame.drawHorizontal(horizontal, xLabel);
    }

    private double edge(double bin) {
        double edge = start + bin * binWidth;
        return Math.abs(edge) < 1e-9 * binWidth ? 0 : edge;
    }

    private String describe(int bin) {
        return discrete
                ? Labels.number(edge(bin + 0.5))
                : Labels.number(edge(bin), 9) + " to " + Labels.number(edge(bin + 1), 9);
    }
}
