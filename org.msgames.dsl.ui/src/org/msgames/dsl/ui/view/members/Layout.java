package org.msgames.dsl.ui.view.members;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.msgames.dsl.ui.view.members.Scene.Edge;

/**
 * Where the nodes stand. Edges pull and all pairs push, after Fruchterman and Reingold, with a pull to the centre that
 * keeps loose nodes near. Nodes without any network stand in rows. The same input gives the same picture.
 */
final class Layout {
    private static final int STEPS = 250;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double GRAVITY = 0.8;

    /** How far the picture may be drawn out to fill a long, flat canvas. */
    private static final double MOST_STRETCH = 2.6;

    private final double[] x;
    private final double[] y;
    private final boolean inRows;

    record Point(double x, double y) {}

    Layout(int nodes, List<Edge> edges) {
        x = new double[nodes];
        y = new double[nodes];
        inRows = edges.isEmpty();
        if (inRows) {
            return;
        }
        for (int node = 0; node < nodes; node++) {
            x[node] = Math.sqrt(node + 0.5) * Math.cos(node * GOLDEN_ANGLE);
            y[node] = Math.sqrt(node + 0.5) * Math.sin(node * GOLDEN_ANGLE);
        }
        // Dense networks pull less per edge, or they would shrink to a dot among the loose nodes.
        double pull = Math.min(1, 2.0 * nodes / edges.size());
        for (int step = 0; step < STEPS; step++) {
            move(edges, pull, 0.25 * Math.sqrt(nodes) * Math.pow(1 - (double) step / STEPS, 2));
        }
        turnLengthwise();
        normalise(x);
        normalise(y);
    }

    private void move(List<Edge> edges, double pull, double farthest) {
        double[] forceX = Arrays.stream(x).map(value -> -GRAVITY * value).toArray();
        double[] forceY = Arrays.stream(y).map(value -> -GRAVITY * value).toArray();
        for (int a = 0; a < x.length; a++) {
            for (int b = 0; b < a; b++) {
                double dx = x[a] - x[b];
                double dy = y[a] - y[b];
                double push = 1 / (dx * dx + dy * dy + 1e-6);
                forceX[a] += dx * push;
                forceY[a] += dy * push;
                forceX[b] -= dx * push;
                forceY[b] -= dy * push;
            }
        }
        for (Edge edge : edges) {
            double dx = x[edge.from()] - x[edge.to()];
            double dy = y[edge.from()] - y[edge.to()];
            double strength = 0.5 * pull * Math.sqrt(dx * dx + dy * dy);
            forceX[edge.from()] -= dx * strength;
            forceY[edge.from()] -= dy * strength;
            forceX[edge.to()] += dx * strength;
            forceY[edge.to()] += dy * strength;
        }
        for (int node = 0; node < x.length; node++) {
            double share = Math.min(1, farthest / (Math.hypot(forceX[node], forceY[node]) + 1e-12));
            x[node] += forceX[node] * share;
            y[node] += forceY[node] * share;
        }
    }

    /** Lays the principal axis along x, since screens are wide. */
    private void turnLengthwise() {
        double across = 0;
        double along = 0;
        for (int node = 0; node < x.length; node++) {
            across += 2 * x[node] * y[node];
            along += x[node] * x[node] - y[node] * y[node];
        }
        double angle = Math.atan2(across, along) / 2;
        for (int node = 0; node < x.length; node++) {
            double turned = x[node] * Math.cos(angle) + y[node] * Math.sin(angle);
            y[node] = y[node] * Math.cos(angle) - x[node] * Math.sin(angle);
            x[node] = turned;
        }
    }

    /** To between -0.5 and 0.5, except that a straight chain stays straight. */
    private static void normalise(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), 1);
        double middle = (range.getMax() + range.getMin()) / 2;
        Arrays.setAll(values, node -> (values[node] - middle) / span);
    }

    /** The node's place in a rectangle of that size. */
    Point place(int node, double width, double height) {
        if (inRows) {
            int columns = (int) Math.min(x.length, Math.ceil(Math.sqrt(x.length * width / height)));
            int rows = (x.length + columns - 1) / columns;
            int row = node / columns;
            return new Point((node % columns + 0.5) * width / columns, (row + 0.5) * height / rows);
        }
        return new Point(
                width / 2 + x[node] * Math.min(width, MOST_STRETCH * height),
                height / 2 + y[node] * Math.min(height, MOST_STRETCH * width));
    }
}
