package org.wetgas.ui.server;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The calculations that the page has given a name, by which it can stop one that it no longer waits for. */
final class Runs {
    /** Gives an answer. */
    interface Work {
        String run() throws IOException;
    }

    private final Map<String, Thread> running = new HashMap<>();

    String during(Options request, Work work) throws IOException {
        String name = request.text("run");
        synchronized (this) {
            running.put(name, Thread.currentThread());
        }
        try {
            return work.run();
        } catch (CancellationException e) {
            throw new Refusal(400, "the run was stopped");
        } finally {
            synchronized (this) {
                running.remove(name, Thread.currentThread());
            }
        }
    }

    /** Whether there was such a run. */
    synchronized boolean stop(String name) {
        Thread thread = name.isEmpty() ? null : running.get(name);
        if (thread != null) {
            thread.interrupt();
        }
        return thread != null;
    }
}
