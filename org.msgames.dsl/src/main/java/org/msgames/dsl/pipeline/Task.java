package org.msgames.dsl.pipeline;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work on a thread of its own, whose stack is deep enough to walk the largest formula that a model may have. */
public final class Task<T> {
    /** Address space only: memory is taken as the stack grows. */
    private static final long STACK_BYTES = 512L << 20;

    private final FutureTask<T> future;

    private Task(Callable<T> work) {
        future = new FutureTask<>(work);
    }

    /** The thread does not keep the JVM alive. */
    public static <T> Task<T> start(String name, Callable<T> work) {
        Task<T> task = new Task<>(work);
        Thread thread = new Thread(null, task.future, name, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Waits for the result, and throws whatever the work threw. */
    public T join() {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        }
    }
}
