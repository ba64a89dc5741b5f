package org.wetgas.app.totals;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.table.MeterIds;

/**
 * Puts a log's rows in order of meter and time, in a fixed memory, by a merge sort. Rows at one time keep their order.
 * What does not fit waits in a temporary file, at about 80 bytes a row.
 */
final class SampleSorter implements Closeable {
    /** 8 MB. */
    private static final int USUAL_WORDS = 1 << 20;

    private static final int ROWS_AT_ONCE = 256;

    private final int width;
    private final int mostWords;
    private final List<Run> runs = new ArrayList<>();
    private long[] words;
    private int used;
    private @Nullable FileChannel file;

    /** A sorted part of the rows, and the next of them. */
    private final class Run implements Comparable<Run> {
        private final int number = runs.size();
        private final long end;
        private long position;
        private long[] part = {};
        private int at;

        Run(long position, long end) {
            this.position = position;
            this.end = end;
        }

        /** Whether there is a next. */
        boolean fill() throws IOException {
            if (at == part.length && position < end) {
                ByteBuffer bytes =
                        ByteBuffer.allocate((int) Math.min(end - position, (long) Long.BYTES * width * ROWS_AT_ONCE));
                while (bytes.hasRemaining()) {
                    position += requireNonNull(file).read(bytes, position);
                }
                part = new long[bytes.capacity() / Long.BYTES];
                bytes.flip().order(ByteOrder.nativeOrder()).asLongBuffer().get(part);
                at = 0;
            }
            return at < part.length;
        }

        @Override
        public int compareTo(Run other) {
            int order = Arrays.compare(part, at, at + 2, other.part, other.at, other.at + 2);
            return order != 0 ? order : Integer.compare(number, other.number);
        }
    }

    SampleSorter(int rates) {
        this(rates, USUAL_WORDS);
    }

    SampleSorter(int rates, int mostWords) {
        width = Sample.WORDS + rates;
        this.mostWords = mostWords;
        words = new long[16 * width];
    }

    void add(Sample sample) throws IOException {
        if (used + width > words.length && words.length < mostWords) {
            words = Arrays.copyOf(words, Math.min(mostWords, 2 * words.length));
        }
        if (used + width > words.length) {
            spill();
        }
        sample.write(words, used);
        used += width;
    }

    /** Hands all of them over. No more may be added. */
    void drain(Consumer<Sample> reader) throws IOException {
        if (file == null) {
            Arrays.stream(order()).forEach(at -> reader.accept(Sample.read(words, at, width)));
        } else {
            spill();
            merge(reader);
        }
        words = new long[0];
        runs.clear();
    }

    private void merge(Consumer<Sample> reader) throws IOException {
        PriorityQueue<Run> heads = new PriorityQueue<>();
        for (Run run : runs) {
            if (run.fill()) {
                heads.add(run);
            }
        }
        while (!heads.isEmpty()) {
            Run run = heads.remove();
            boolean more;
            do {
                reader.accept(Sample.read(run.part, run.at, width));
                run.at += width;
                more = run.fill();
            } while (more && (heads.isEmpty() || run.compareTo(heads.element()) < 0));
            if (more) {
                heads.add(run);
            }
        }
    }

    /** Where each row starts, in their order. They are dealt out to their meters, whose rows are mostly in order already. */
    private int[] order() {
        int[] starts = new int[MeterIds.MOST + 3];
        for (int at = 0; at < used; at += width) {
            starts[(int) words[at] + 2]++;
        }
        for (int meter = 1; meter < starts.length; meter++) {
            starts[meter] += starts[meter - 1];
        }
        int[] order = new int[used / width];
        for (int at = 0; at < used; at += width) {
            order[starts[(int) words[at] + 1]++] = at;
        }
        Comparator<Integer> byKey = (one, other) -> Arrays.compare(words, one, one + 2, words, other, other + 2);
        boolean sorted = IntStream.range(1, order.length)
                .allMatch(
                        i -> words[order[i - 1]] != words[order[i]] || words[order[i - 1] + 1] <= words[order[i] + 1]);
        return sorted
                ? order
                : Arrays.stream(order).boxed().sorted(byKey).mapToInt(at -> at).toArray();
    }

    private void spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("wetgas", ".run"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        long start = file.position();
        ByteBuffer bytes =
                ByteBuffer.allocate(Long.BYTES * width * ROWS_AT_ONCE).order(ByteOrder.nativeOrder());
        int[] order = order();
        for (int first = 0; first < order.length; first += ROWS_AT_ONCE) {
            LongBuffer longs = bytes.clear().asLongBuffer();
            Arrays.stream(order, first, Math.min(order.length, first + ROWS_AT_ONCE))
                    .forEach(at -> longs.put(words, at, width));
            for (bytes.limit(Long.BYTES * longs.position()); bytes.hasRemaining(); ) {
                file.write(bytes);
            }
        }
        runs.add(new Run(start, file.position()));
        used = 0;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
