package org.msgames.solver.analysis;

import org.msgames.solver.data.LevelData;

/** For each group, the circuit's node that bounds how far its aggregate moves when its agents do. */
final class Totals {
    private final Links[] links;
    private final int[] firstNode;
    private final double[][] reach;

    Totals(Leaves leaves, Couplings couplings, Circuit circuit) {
        int highest = couplings.highest();
        links = new Links[highest];
        firstNode = new int[highest + 1];
        reach = new double[highest + 1][];
        for (int level = 1; level <= highest; level++) {
            LevelData groups = leaves.data.level(level);
            Links link = new Links(leaves, level - 1, couplings.links().get(level - 1));
            if (link.firstUnbounded() >= 0) {
                throw new Unbounded("the aggregate of "
                        + Words.member(
                                leaves.data, level, leaves.data.level(level - 1).parent()[link.firstUnbounded()])
                        + " has no bound on how fast it changes");
            }
            links[level - 1] = link;
            firstNode[level] = circuit.nodes;
            reach[level] = new double[groups.size()];
            for (int group = 0; group < groups.size(); group++) {
                for (int member = groups.firstMember()[group]; member < groups.firstMember()[group + 1]; member++) {
                    circuit.add(node(level - 1, member), link.of(member).magnitude());
                    reach[level][group] += link.of(member).magnitude() * reach(level - 1, member);
                }
                circuit.endSum();
            }
        }
    }

    int node(int level, int member) {
        return firstNode[level] + member;
    }

    /** The node's value where every agent counts 1. */
    double reach(int level, int member) {
        return level == 0 ? 1 : reach[level][member];
    }

    /** From the members of a level to their groups. */
    Links links(int level) {
        return links[level];
    }
}
