package org.msgames.solver.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the tree of modules into levels. The tree also holds accidents, such as two agents who happen to have the same
 * neighbours, so the level that is cheapest to lose is dissolved again and again, until each one left is worth having.
 */
final class Pruning {
    /** The fewest members that the groups at the ends of a level's edges must have on average. */
    private static final double USEFUL_SIZE = 1.75;

    private static final int MOST_LEVELS = 7;

    private final Part root;

    /** By depth, the edges among the members of the groups there. The whole game is the one group at depth 0. */
    private long[] edgesAt = {};

    /** Groups whose loss makes the tree one level lower, and how much larger the ends of an edge are with them. */
    private record Cut(List<Part> groups, double loss) {}

    private Pruning(Part root) {
        this.root = root;
    }

    /** The levels above the agents, lowest first: each is a partition of the one before. */
    static List<Partition> levels(Part root, int agents) {
        root.isGroup = true;
        Pruning pruning = new Pruning(root);
        pruning.prune();
        int[][] labels = new int[root.levels][agents];
        label(root, root.levels, labels, new int[root.levels], new int[root.levels]);
        List<Partition> levels = new ArrayList<>();
        int[] firstAgents = new int[agents];
        Arrays.setAll(firstAgents, agent -> agent);
        for (int[] byAgent : labels) {
            int[] below = firstAgents;
            Partition level = Partition.of(
                    Arrays.stream(below).map(agent -> byAgent[agent]).toArray());
            levels.add(level);
            firstAgents = Arrays.stream(level.members())
                    .mapToInt(members -> below[members[0]])
                    .toArray();
        }
        return levels;
    }

    private void prune() {
        for (measure(root); root.levels > 1; measure(root)) {
            edgesAt = new long[root.levels + 1];
            spread(root, 0, 0);
            Cut cut = cheapestWithin(root, 0);
            if (1 + cut.loss() >= USEFUL_SIZE && root.levels <= MOST_LEVELS) {
                return;
            }
            for (Part group : cut.groups()) {
                group.gatherSunk();
                group.isGroup = false;
            }
        }
    }

    private static void measure(Part part) {
        if (part.isAgent()) {
            return;
        }
        part.children.forEach(Pruning::measure);
        part.levels = part.children.stream().mapToInt(Part::height).max().orElse(0);
        part.members = 0;
        part.edges = 0;
        boolean anySunk = false;
        for (Part child : part.children) {
            if (part.isGroup && part.sinks(child)) {
                anySunk = true;
            } else {
                part.members += child.units();
                part.edges += child.isGroup ? 0 : child.edges;
            }
        }
        part.members += anySunk ? 1 : 0;
        for (int k = 0; k < part.links.length; k += 2) {
            part.edges += part.children.get(part.links[k]).units()
                    * part.children.get(part.links[k + 1]).units();
        }
    }

    /** Hands each part's degree down, and counts the edges at each depth. */
    private void spread(Part part, int depth, long degree) {
        part.degree = degree;
        if (part.isAgent()) {
            return;
        }
        if (part.isGroup) {
            edgesAt[depth] += part.edges;
        }
        long[] degrees = new long[part.children.size()];
        Arrays.fill(degrees, part.isGroup ? 0 : degree);
        for (int k = 0; k < part.links.length; k += 2) {
            degrees[part.links[k]] += part.children.get(part.links[k + 1]).units();
            degrees[part.links[k + 1]] += part.children.get(part.links[k]).units();
        }
        for (int index = 0; index < degrees.length; index++) {
            Part child = part.children.get(index);
            spread(child, depth + (child.isGroup ? 1 : 0), degrees[index]);
        }
    }

    /** Every longest chain of groups within the group must lose one, so each tallest member goes or loses a level. */
    private Cut cheapestWithin(Part group, int depth) {
        List<Part> groups = new ArrayList<>();
        double total = 0;
        for (Part member : group.directMembers()) {
            if (member.height() == group.levels) {
                double loss = (member.members - 1.0) * (double) member.degree / (2.0 * (double) edgesAt[depth]);
                Cut cut = new Cut(List.of(member), loss);
                if (member.levels > 0) {
                    Cut inner = cheapestWithin(member, depth + 1);
                    cut = inner.loss() <= loss ? inner : cut;
                }
                groups.addAll(cut.groups());
                total += cut.loss();
            }
        }
        return new Cut(groups, total);
    }

    /**
     * Labels the agents of a group whose members lie on a level, counted from 0 for the agents. A group that needs
     * fewer levels is its own only member, so that groups of agents always lie on the level just above them.
     */
    private static void label(Part group, int level, int[][] labels, int[] current, int[] counts) {
        if (group.isAgent() && level == 0) {
            for (int above = 0; above < labels.length; above++) {
                labels[above][group.agent] = current[above];
            }
            return;
        }
        boolean opens = !group.isAgent() && group.levels == level;
        if (opens) {
            group.gatherSunk();
        }
        for (Part member : opens ? group.directMembers() : List.of(group)) {
            if (level > 0) {
                current[level - 1] = counts[level - 1]++;
            }
            label(member, Math.max(0, level - 1), labels, current, counts);
        }
    }
}
