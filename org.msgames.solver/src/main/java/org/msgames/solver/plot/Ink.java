package org.msgames.solver.plot;

import java.util.List;

/** A colour by its role, with its value as 0xRRGGBB on a light and on a dark background. */
public record Ink(String role, int light, int dark) {
    public static final Ink BACKGROUND = new Ink("background", 0xffffff, 0x1b1e23);
    public static final Ink TEXT = new Ink("text", 0x1f2328, 0xe3e6ea);
    public static final Ink MUTED = new Ink("muted", 0x59616b, 0xa3abb5);
    public static final Ink GRID = new Ink("grid", 0xe2e5e9, 0x3d434b);

    /** Hues after Okabe and Ito, which stay apart under the common kinds of colour blindness. */
    private static final List<Ink> SERIES = List.of(
            new Ink("series0", 0x0072b2, 0x56b4e9),
            new Ink("series1", 0xd55e00, 0xf5914a),
            new Ink("series2", 0x009e73, 0x3fcfa4),
            new Ink("series3", 0xb5559a, 0xe39cc6),
            new Ink("series4", 0xb08000, 0xe6cf42),
            new Ink("series5", 0x555d68, 0xc3c9d1));

    /** Points along viridis, whose lightness rises evenly, so that it also reads in grey. */
    private static final int[] RAMP = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    static final int SERIES_COUNT = SERIES.size();

    public static Ink series(int index) {
        return SERIES.get(index % SERIES_COUNT);
    }

    /** The colour of a magnitude, from 0 for the least to 1 for the greatest. It is the same in both themes. */
    public static Ink scale(double share) {
        double position = (share > 0 ? Math.min(share, 1) : 0) * (RAMP.length - 1);
        int stop = Math.min((int) position, RAMP.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (RAMP[stop] >> shift) & 0xff;
            int to = (RAMP[stop + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (to - from) * (position - stop)) << shift;
        }
        return new Ink("scale", rgb, rgb);
    }

    /** Black or white, whichever reads on {@link #scale}'s colour for that share. */
    public static Ink onScale(double share) {
        int rgb = share > 0.55 ? 0x000000 : 0xffffff;
        return new Ink("onScale", rgb, rgb);
    }

    public int rgb(boolean darkTheme) {
        return darkTheme ? dark : light;
    }
}
