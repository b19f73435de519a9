package cornerstone.upkeep.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/** How far the work on an archive has come, in bytes. Another thread reads it. */
public final class Meter {
    private final AtomicLong done = new AtomicLong();
    private volatile long total = 1;

    /** From 0 to 1. */
    public double share() {
        return Math.min(1, (double) done.get() / total);
    }

    void begin(long bytes) {
        done.set(0);
        total = Math.max(1, bytes);
    }

    InputStream counting(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                done.addAndGet(Math.max(0, count));
                return count;
            }
        };
    }
}
