package org.wetgas.app.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wetgas.app.table.DiskSorter;
import org.wetgas.app.table.MeterIds;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.time.StampPosition;

/** Against the JDK's own stable sort. */
class SampleTest {
    @Test
    void rowsComeBackWholeAndInOrder() throws IOException {
        Random random = new Random(80);
        List<Sample> all = IntStream.range(0, 3000)
                .mapToObj(i -> new Sample(
                        random.nextBoolean() ? random.nextInt(3) : MeterIds.MOST,
                        new RowTime(
                                new Stamp(
                                        random.nextInt(-200, 200),
                                        1800 * random.nextInt(-24, 25),
                                        random.nextBoolean()),
                                List.of(StampPosition.values()).get(i % 3),
                                i % 7),
                        i,
                        i % 5 == 0 ? Sample.NO_RATES : new double[] {random.nextDouble(), Double.NaN},
                        i % 4 - 1,
                        random.nextBoolean(),
                        random.nextBoolean(),
                        random.nextBoolean()))
                .toList();
        List<String> sorted = new ArrayList<>();
        try (DiskSorter sorter = new DiskSorter()) {
            for (Sample sample : all) {
                sorter.add(sample.toRecord());
            }
            Sample.drain(sorter, sample -> sorted.add(text(sample)));
        }

        assertThat(sorted)
                .isEqualTo(all.stream()
                        .sorted(Comparator.comparingInt(Sample::meter).thenComparingLong(Sample::millis))
                        .map(SampleTest::text)
                        .toList());
    }

    private static String text(Sample sample) {
        return sample.toString().replaceFirst("\\[D@\\w+", Arrays.toString(sample.rates())) + sample.millis();
    }
}
