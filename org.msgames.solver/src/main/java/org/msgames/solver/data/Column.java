package org.msgames.solver.data;

/** A number per member, stored once where all members share it. */
public final class Column {
    private final double[] values;
    private final int mask;

    private Column(double[] values, int mask) {
        this.values = values;
        this.mask = mask;
    }

    public static Column of(double[] values) {
        return new Column(values, -1);
    }

    public static Column constant(double value) {
        return new Column(new double[] {value}, 0);
    }

    public double get(int member) {
        return values[member & mask];
    }

    public boolean isConstant() {
        return mask == 0;
    }
}
