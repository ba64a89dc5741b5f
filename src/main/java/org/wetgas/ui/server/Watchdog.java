package org.wetgas.ui.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.wetgas.app.files.BulkInputStream;

/** Drops a connection that has been silent too long, by interrupting the thread that waits for it, which closes it. */
final class Watchdog implements AutoCloseable {
    /** A long answer is written in pieces, so that a reader which is only slow shows signs of life. */
    private static final int PIECE = 1 << 14;

    private final long patience;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    /** Since when each thread has waited, in nanoseconds. */
    private final Map<Thread, Long> waiting = new HashMap<>();

    /** Something that waits for the other end. */
    interface Wait {
        void run() throws IOException;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the timer is shut down.
    Watchdog(Duration patience) {
        this.patience = patience.toNanos();
        long step = this.patience / 30;
        timer.scheduleWithFixedDelay(this::dropSilent, step, step, TimeUnit.NANOSECONDS);
    }

    private synchronized void dropSilent() {
        waiting.forEach((thread, since) -> {
            if (System.nanoTime() - since > patience) {
                thread.interrupt();
            }
        });
    }

    /** From now on this thread waits for the other end. */
    synchronized void begin() {
        waiting.put(Thread.currentThread(), System.nanoTime());
    }

    /** An interrupt that came just too late must not reach the work that follows. */
    synchronized void end() {
        waiting.remove(Thread.currentThread());
        Thread.interrupted();
    }

    void during(Wait wait) throws IOException {
        begin();
        try {
            wait.run();
        } finally {
            end();
        }
    }

    InputStream watch(InputStream in) {
        return new BulkInputStream() {

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                begin();
                try {
                    return in.read(bytes, offset, length);
                } finally {
                    end();
                }
            }
        };
    }

    OutputStream watch(OutputStream out) {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                during(() -> out.write(one));
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int done = 0; done < length; done += PIECE) {
                    int from = done;
                    during(() -> out.write(bytes, offset + from, Math.min(PIECE, length - from)));
                }
            }

            @Override
            public void flush() throws IOException {
                during(out::flush);
            }
        };
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
