package org.wetgas.app.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.time.StampPosition;

/** The expected order is that of the JDK's stable sort. */
class DiskSorterTest {
    private static List<long[]> sorted(List<long[]> records, int words) throws IOException {
        List<long[]> sorted = new ArrayList<>();
        try (DiskSorter sorter = new DiskSorter(words)) {
            for (long[] record : records) {
                sorter.add(record);
            }
            for (long[] record = sorter.next(); record != null; record = sorter.next()) {
                sorted.add(record);
            }
        }
        return sorted;
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 80, 20_000, 1 << 20})
    void recordsOfAnyLengthComeBackWholeAndInOrderInAnyMemory(int words) throws IOException {
        Random random = new Random(words);
        List<long[]> all = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            long[] record =
                    random.longs(2 + random.nextInt(i % 300 == 0 ? 10_000 : 9)).toArray();
            record[0] = random.nextBoolean() ? random.nextInt(3) : MeterIds.MOST + 1;
            record[1] = random.nextInt(-200, 200);
            all.add(record);
        }

        assertThat(sorted(all, words))
                .containsExactlyElementsOf(all.stream()
                        .sorted(Comparator.<long[]>comparingLong(record -> record[0])
                                .thenComparingLong(record -> record[1]))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 1 << 20})
    void theValuesOfALongFileComeBackByTimeAndThenByMeter(int words) throws IOException {
        Random random = new Random(18);
        List<TagValue> all = IntStream.range(0, 600)
                .mapToObj(i -> new TagValue(
                        new RowTime(
                                new Stamp(random.nextInt(-20, 20) * 10_000_000_000_000L, -i, i % 2 == 0),
                                List.of(StampPosition.values()).get(i % 3),
                                i),
                        i,
                        random.nextBoolean() ? random.nextInt(3) : MeterIds.MOST,
                        i % 3,
                        "Δ".repeat(i % 5),
                        "f".repeat(i % 100 == 1 ? 60_000 : i % 3),
                        i - 1))
                .toList();

        assertThat(sorted(all.stream().map(TagValue::toRecord).toList(), words).stream()
                        .map(TagValue::of))
                .containsExactlyElementsOf(all.stream()
                        .sorted(Comparator.<TagValue>comparingLong(
                                        value -> value.moment().stamp().millis())
                                .thenComparingInt(TagValue::meter))
                        .toList());
    }
}
