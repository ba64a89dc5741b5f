package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A merge sort of any number of records, in a fixed amount of memory. What does not fit waits in a temporary file.
 *
 * <p>A record is an array of longs, sorted by its first two: a group, such as a meter's number, and then a key, such as
 * a time. Records with the same group and key keep their order.
 */
public final class DiskSorter implements Closeable {
    /** 8 MB. */
    private static final int USUAL_WORDS = 1 << 20;

    private static final int BLOCK_WORDS = 4096;

    private final int mostWords;
    private final PriorityQueue<Run> runs = new PriorityQueue<>();

    /** The records that are not yet in a run, each after its length. */
    private long[] words = {};

    private int used;
    private int runCount;
    private @Nullable FileChannel file;

    /** Some records in order: those in {@code block} from {@code at} on, and then a part of the file. */
    private final class Run implements Comparable<Run> {
        private final int number = runCount++;
        private final long end;
        private long position;
        private long[] block;
        private int at;

        Run(long[] block, long position, long end) {
            this.block = block;
            this.position = position;
            this.end = end;
        }

        /** Joins the queue, unless it has no record left. */
        void enqueue() throws IOException {
            while ((at == block.length || at + block[at] >= block.length) && position < end) {
                ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(end - position, Long.BYTES * BLOCK_WORDS));
                while (bytes.hasRemaining()) {
                    position += requireNonNull(file).read(bytes, position);
                }
                int more = bytes.capacity() / Long.BYTES;
                block = Arrays.copyOfRange(block, at, block.length + more);
                bytes.flip().order(ByteOrder.nativeOrder()).asLongBuffer().get(block, block.length - more, more);
                at = 0;
            }
            if (at < block.length) {
                runs.add(this);
            }
        }

        @Override
        public int compareTo(Run other) {
            int order = compare(block, at, other.block, other.at);
            return order != 0 ? order : Integer.compare(number, other.number);
        }
    }

    public DiskSorter() {
        this(USUAL_WORDS);
    }

    DiskSorter(int mostWords) {
        this.mostWords = mostWords;
    }

    /** Its group is from 0 to one past {@link MeterIds#MOST}. */
    public void add(long[] record) throws IOException {
        if (used > 0 && used + record.length >= mostWords) {
            spill();
        }
        if (used + record.length >= words.length) {
            words = Arrays.copyOf(words, Math.max(used + record.length + 1, Math.min(mostWords, 2 * words.length)));
        }
        words[used] = record.length;
        System.arraycopy(record, 0, words, used + 1, record.length);
        used += record.length + 1;
    }

    /** Takes the first record that is left; null if there is none. No more may then be added. */
    public long @Nullable [] next() throws IOException {
        if (used > 0) {
            new Run(takeSorted(), 0, 0).enqueue();
            words = new long[0];
        }
        Run run = runs.poll();
        if (run == null) {
            return null;
        }
        int start = run.at + 1;
        run.at = start + (int) run.block[run.at];
        long[] record = Arrays.copyOfRange(run.block, start, run.at);
        run.enqueue();
        return record;
    }

    private static int compare(long[] one, int at, long[] other, int otherAt) {
        int order = Long.compare(one[at + 1], other[otherAt + 1]);
        return order != 0 ? order : Long.compare(one[at + 2], other[otherAt + 2]);
    }

    /** The records are first dealt out to their groups, since those of one group are mostly in order already. */
    private long[] takeSorted() {
        int[] starts = new int[MeterIds.MOST + 4];
        for (int at = 0; at < used; at += (int) words[at] + 1) {
            starts[(int) words[at + 1] + 2]++;
        }
        for (int group = 1; group < starts.length; group++) {
            starts[group] += starts[group - 1];
        }
        int[] dealt = new int[starts[starts.length - 1]];
        for (int at = 0; at < used; at += (int) words[at] + 1) {
            dealt[starts[(int) words[at + 1] + 1]++] = at;
        }
        Comparator<Integer> byKey = (one, other) -> compare(words, one, words, other);
        int[] order = IntStream.range(1, dealt.length).allMatch(i -> compare(words, dealt[i - 1], words, dealt[i]) <= 0)
                ? dealt
                : Arrays.stream(dealt).boxed().sorted(byKey).mapToInt(at -> at).toArray();
        long[] sorted = new long[used];
        int to = 0;
        for (int at : order) {
            System.arraycopy(words, at, sorted, to, (int) words[at] + 1);
            to += (int) words[at] + 1;
        }
        used = 0;
        return sorted;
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
        long[] sorted = takeSorted();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * BLOCK_WORDS).order(ByteOrder.nativeOrder());
        for (int first = 0; first < sorted.length; first += BLOCK_WORDS) {
            int count = Math.min(BLOCK_WORDS, sorted.length - first);
            bytes.clear().asLongBuffer().put(sorted, first, count);
            for (bytes.limit(Long.BYTES * count); bytes.hasRemaining(); ) {
                file.write(bytes);
            }
        }
        new Run(new long[0], start, file.position()).enqueue();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
