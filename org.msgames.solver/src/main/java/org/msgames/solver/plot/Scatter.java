package org.msgames.solver.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** One quantity measured twice, as dots about the diagonal on which the two agree. */
@SuppressWarnings("ArrayRecordComponent")
public record Scatter(String title, String xLabel, String yLabel, double[] x, double[] y) implements Plot {
    private static final double RADIUS = 3;

    /** The cells along each side when thinning. */
    private static final int GRID = 200;

    public Scatter {
        if (x.length != y.length) {
            throw new IllegalArgumentException("each dot needs both of its values");
        }
    }

    /** The same picture from few dots: one for each cell of a fine grid that holds any. */
    public Scatter thinned() {
        DoubleSummaryStatistics range = range();
        Axis axis = Axis.linear(range.getMin(), range.getMax(), 2, false, false);
        BitSet taken = new BitSet();
        IntStream.Builder kept = IntStream.builder();
        for (int dot = 0; dot < x.length; dot++) {
            int column = (int) (axis.share(x[dot]) * GRID);
            int row = (int) (axis.share(y[dot]) * GRID);
            int cell = column * (GRID + 1) + row;
            if (has(dot) && !taken.get(cell)) {
                taken.set(cell);
                kept.add(dot);
            }
        }
        int[] dots = kept.build().toArray();
        return new Scatter(title, xLabel, yLabel, pick(x, dots), pick(y, dots));
    }

    @Override
    public void draw(Surface surface, double width, double height) {
        DoubleSummaryStatistics range = range();
        if (range.getCount() == 0) {
            Frame.sayEmpty(surface, width, height);
            return;
        }
        double top = surface.textHeight() / 2 + Frame.GAP;
        double bottom = height - Frame.footer(surface);
        int most = Frame.verticalTicks(surface, bottom - top);
        Axis vertical = Axis.linear(range.getMin(), range.getMax(), most, false, true);
        double left = Frame.margin(surface, vertical.widestLabel(surface));
        Frame frame = new Frame(surface, left, top, width - 3 * Frame.GAP, bottom);
        frame.drawVertical(vertical, yLabel);
        frame.drawHorizontal(
                frame.horizontal(ticks -> Axis.linear(vertical.low(), vertical.high(), ticks, false, false)), xLabel);
        surface.line(
                new double[] {frame.left(), frame.right()},
                new double[] {frame.bottom(), frame.top()},
                Ink.MUTED,
                1,
                true);
        Scatter few = thinned();
        for (int dot = 0; dot < few.x.length; dot++) {
            surface.dot(
                    frame.x(vertical.share(few.x[dot])), frame.y(vertical.share(few.y[dot])), RADIUS, Ink.series(0));
        }
    }

    private boolean has(int dot) {
        return Double.isFinite(x[dot]) && Double.isFinite(y[dot]);
    }

    private DoubleSummaryStatistics range() {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int dot = 0; dot < x.length; dot++) {
            if (has(dot)) {
                range.accept(x[dot]);
                range.accept(y[dot]);
            }
        }
        return range;
    }

    private static double[] pick(double[] values, int[] dots) {
        return Arrays.stream(dots).mapToDouble(dot -> values[dot]).toArray();
    }
}
