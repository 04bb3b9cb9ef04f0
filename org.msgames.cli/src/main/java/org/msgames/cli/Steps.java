package org.msgames.cli;

import org.msgames.solver.study.StudyListener;

/** Shows a study's progress, and passes on a stop. */
record Steps(Progress progress) implements StudyListener {
    @Override
    public void stepped(long done, long total) {
        progress.stepped(done, total);
    }

    @Override
    public boolean isCancelled() {
        return progress.isCancelled();
    }
}
