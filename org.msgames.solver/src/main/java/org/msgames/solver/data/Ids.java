package org.msgames.solver.data;

/** A level's ids, by member. */
public interface Ids {
    String get(int member);

    /** The member with that id, or -1. */
    int indexOf(String id);
}
