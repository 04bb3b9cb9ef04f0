package org.msgames.solver.plot;

/** A picture of numbers. Any number may be NaN or infinite, and then counts as missing. */
public sealed interface Plot permits LinePlot, Histogram, BarChart, HeatMap, Scatter {
    /** For a caption: {@link #draw} leaves it out. */
    String title();

    /** Draws within the rectangle from (0, 0) to (width, height), and leaves the background as it is. */
    void draw(Surface surface, double width, double height);

    /** A height that reads well with text about 14 high. */
    default int preferredHeight() {
        return 320;
    }
}
