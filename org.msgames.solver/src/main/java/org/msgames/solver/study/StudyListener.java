package org.msgames.solver.study;

/** Follows a study, and may stop it. Called from any thread. */
@FunctionalInterface
public interface StudyListener {
    StudyListener NONE = (done, total) -> {};

    void stepped(long done, long total);

    /** Once true, the study ends with what it has. */
    default boolean isCancelled() {
        return false;
    }
}
