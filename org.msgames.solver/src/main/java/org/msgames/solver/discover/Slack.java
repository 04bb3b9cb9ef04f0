package org.msgames.solver.discover;

/** When weights count as one: where each lies within this share of some common value. */
record Slack(double share) {
    /** What arithmetic in doubles, or a file with ten digits, leaves between weights that are meant to be equal. */
    static final Slack ROUNDING = new Slack(1e-9);

    /** NaN stands for no edge, which is alike only to no edge. */
    boolean alike(double a, double b) {
        return Math.abs(a - b) <= share * (Math.abs(a) + Math.abs(b)) || (Double.isNaN(a) && Double.isNaN(b));
    }

    /** The value nearest the mean that may stand for all the weights of a range whose ends are alike. */
    double common(double least, double greatest, double mean) {
        if (least == greatest) {
            return least;
        }
        if (greatest < 0) {
            return -common(-greatest, -least, -mean);
        }
        return Math.max(greatest / (1 + share), Math.min(least / (1 - share), mean));
    }
}
