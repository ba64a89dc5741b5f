package org.wetgas.app.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.time.Anchor;
import org.wetgas.app.time.Moment;
import org.wetgas.app.time.Stamp;

/** The values of a long file, put in order of time and then of meter. Those that do not fit in memory wait in temporary files. */
final class SortedSamples implements Closeable {
    private static final int RUN_CHARACTERS = 12_000_000;
    private static final int LONGEST_TEXT = 200;
    private static final List<Anchor> ANCHORS = List.of(Anchor.values());
    private static final Comparator<Sample> ORDER = Comparator.<Sample>comparingLong(
                    sample -> sample.moment.stamp().millis())
            .thenComparingInt(Sample::meter)
            .thenComparingLong(Sample::line);

    /**
     * One line of the file.
     *
     * @param fault why its value is not to be used, or nothing
     * @param doubt the number of a doubt about it, or −1
     */
    record Sample(Moment moment, long line, int meter, int tag, String value, String fault, int doubt) {
        Sample with(String otherFault, int otherDoubt) {
            return new Sample(moment, line, meter, tag, value, otherFault, otherDoubt);
        }
    }

    /** A sorted part that is on disk. */
    private record Run(DataInputStream in, int left) {}

    private record Head(Sample sample, @Nullable Run run) {}

    private final List<Sample> held = new ArrayList<>();
    private final List<FileChannel> files = new ArrayList<>();
    private final PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::sample, ORDER));
    private long characters;
    private long added;
    private long taken;

    void add(Sample sample) throws IOException {
        held.add(sample);
        added++;
        characters += 160L + sample.value.length() + sample.fault.length();
        if (characters > RUN_CHARACTERS) {
            spill();
        }
    }

    /** The earliest that is left, which is not taken. No more may be added. */
    @Nullable
    Sample peek() {
        held.forEach(sample -> heads.add(new Head(sample, null)));
        held.clear();
        return heads.isEmpty() ? null : heads.element().sample;
    }

    Sample take() throws IOException {
        Head head = heads.remove();
        taken++;
        if (head.run != null) {
            advance(head.run);
        }
        return head.sample;
    }

    double progress() {
        return (double) taken / Math.max(1, added);
    }

    private void spill() throws IOException {
        held.sort(ORDER);
        FileChannel file = FileChannel.open(
                Files.createTempFile("wetgas", ".run"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        files.add(file);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
        for (Sample sample : held) {
            Stamp stamp = sample.moment.stamp();
            out.writeLong(stamp.millis());
            out.writeInt(stamp.offset());
            out.writeBoolean(stamp.zoned());
            out.writeByte(ANCHORS.indexOf(sample.moment.anchor()));
            out.writeLong(sample.moment.length());
            out.writeLong(sample.line);
            out.writeInt(sample.meter);
            out.writeInt(sample.tag);
            out.writeUTF(sample.value.substring(0, Math.min(LONGEST_TEXT, sample.value.length())));
            out.writeUTF(sample.fault);
            out.writeInt(sample.doubt);
        }
        out.flush();
        advance(new Run(
                new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0)))), held.size()));
        held.clear();
        characters = 0;
    }

    private void advance(Run run) throws IOException {
        if (run.left > 0) {
            DataInputStream in = run.in;
            Stamp stamp = new Stamp(in.readLong(), in.readInt(), in.readBoolean());
            heads.add(new Head(
                    new Sample(
                            new Moment(stamp, ANCHORS.get(in.readByte()), in.readLong()),
                            in.readLong(),
                            in.readInt(),
                            in.readInt(),
                            in.readUTF(),
                            in.readUTF(),
                            in.readInt()),
                    new Run(in, run.left - 1)));
        }
    }

    @Override
    public void close() throws IOException {
        for (FileChannel file : files) {
            file.close();
        }
    }
}
