package org.wetgas.app.point;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Value;

/** When surrogates are made. What they give is held by SurrogateLogTest. */
class LogSurrogatesTest {
    private static final CaseFile WELL = CaseFile.parse("""
            pipe_diameter = 0.1463
            pressure = "60 bara"
            gas_density = 52
            liquid_density = 740
            liquid_viscosity = 8e-4
            surface_tension = 0.014
            liquid_mass_rate = 1
            """);

    private final LogSurrogates maps = new LogSurrogates(
            new Calculator(KnownMethods.PUBLISHED),
            Task.CORRECT,
            WELL.inputs(),
            List.of(Quantity.BETA, Quantity.DP),
            WELL.uncertainty(),
            List.of());

    private boolean isCovered(double beta, int row) {
        Value dp = Value.parse(Quantity.DP, (40_000 + row % 500) + " Pa");
        Inputs inputs =
                WELL.inputs().with(Quantity.BETA, beta).with(Quantity.DP, new Inputs.Entry(dp, Inputs.Layer.COMMAND));
        return maps.cover(inputs).surrogate() != null;
    }

    private int rowsUntilCovered() {
        return IntStream.range(0, 1_000_000)
                .filter(row -> isCovered(0.55, row))
                .findFirst()
                .orElseThrow();
    }

    private void showThroatsOnceEach() {
        for (int row = 0; row < 20_000; row++) {
            assertThat(isCovered(0.6 + 1e-6 * row, row)).isFalse();
        }
    }

    @Test
    void rowsThatNeverRepeatPauseTheMapsButDoNotEndThem() {
        showThroatsOnceEach();

        assertThat(rowsUntilCovered()).isBetween(100_000, 300_000);
    }

    @Test
    void mapsThatHaveServedAreMadeAgainAtOnceWhenTheRoomRunsOut() {
        assertThat(rowsUntilCovered()).isLessThan(5000);
        showThroatsOnceEach();

        assertThat(rowsUntilCovered()).isBetween(1, 1000);
    }
}
