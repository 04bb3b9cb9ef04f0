package org.msgames.solver.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Lines over a shared x. On a log axis, a value of 0 or less lies on the floor. */
public record LinePlot(String title, String xLabel, String yLabel, boolean logY, List<Series> series) implements Plot {
    /** The residual after each iteration, on a log axis. */
    public static LinePlot convergence(List<Series> runs) {
        return new LinePlot("Convergence", "iteration", "residual", true, runs);
    }

    @Override
    public void draw(Surface surface, double width, double height) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        boolean whole = measure(xs, ys);
        if (xs.getCount() == 0) {
            Frame.sayEmpty(surface, width, height);
            return;
        }
        List<String> names = series.stream().map(Series::name).toList();
        double top = Legend.draw(surface, names, width) + surface.textHeight() / 2 + Frame.GAP;
        double bottom = height - Frame.footer(surface);
        int most = Frame.verticalTicks(surface, bottom - top);
        Axis vertical = logY
                ? Axis.logarithmic(ys.getMin(), ys.getMax(), most)
                : Axis.linear(ys.getMin(), ys.getMax(), most, false, true);
        double left = Frame.margin(surface, vertical.widestLabel(surface));
        Frame frame = new Frame(surface, left, top, width - 3 * Frame.GAP, bottom);
        Axis horizontal = frame.horizontal(ticks -> Axis.linear(xs.getMin(), xs.getMax(), ticks, whole, false));
        frame.drawVertical(vertical, yLabel);
        frame.drawHorizontal(horizontal, xLabel);
        List<Trace> traces = series.stream()
                .map(line -> new Trace(line, frame, horizontal, vertical))
                .toList();
        for (int index = 0; index < traces.size(); index++) {
            traces.get(index).drawBand(Ink.series(index));
        }
        for (int index = 0; index < traces.size(); index++) {
            traces.get(index).drawLine(Ink.series(index), Legend.isDashed(index), xLabel);
        }
    }

    /** Gathers the values that the axes must hold, and says whether every x is whole. */
    private boolean measure(DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
        boolean whole = true;
        for (Series line : series) {
            for (int point = 0; point < line.x().length; point++) {
                if (line.has(point)) {
                    xs.accept(line.x()[point]);
                    whole &= line.x()[point] == Math.rint(line.x()[point]);
                    include(ys, line.y()[point]);
                }
                if (line.hasBand(point)) {
                    include(ys, line.low()[point]);
                    include(ys, line.high()[point]);
                }
            }
        }
        return whole;
    }

    private void include(DoubleSummaryStatistics ys, double value) {
        if (!logY || value > 0) {
            ys.accept(value);
        }
    }
}
