package org.wetgas.app.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.InvalidInputException;

/** Expected values follow from the units' definitions. */
class ValueTest {
    @ParameterizedTest
    @CsvSource({
        "pressure,1000 psia,6894757.3",
        "pressure,100 psig,790800.7",
        "pressure,74 barg,7501325",
        "pressure,7.5 MPa,7.5e6",
        "pressure,100 kPag,201325",
        "pressure,75 bar(a),75e5",
        "temperature,70 °F,294.2611",
        "temperature,-10 degC,263.15",
        "dp,100 inH2O,24908.9",
        "dp,2 psi,13789.5",
        "dp,0.5 bar,50000",
        "dp,−3 mbar,-300",
        "gas_mass_rate,36 t/h,10",
        "gas_mass_rate,3600 lb/h,0.45359237",
        "liquid_volume_rate,86400 bbl/d,0.1589873",
        "gas_standard_rate,86400 Sm³/d,1",
        "gas_standard_rate,1 MMscf/d,0.327110",
        "pipe_diameter,4 in,0.1016",
        "pipe_diameter,１９４mm,0.194",
        "gvf,97 %,0.97",
        "liquid_viscosity,1.6 mPa·s,0.0016",
        "droplet_size,100 µm,1e-4",
        "inclination,-90,-90",
        "dp,1 kgf/cm2,98066.5",
        "pressure,10 kg/cm2g,1081990",
        "pressure,1 bar-g,201325",
        "dp,1 \"H2O,249.089",
        "dp,1 in. w.c.,249.089",
        "dp,1 mmH2O@20C,9.78902",
        "gas_standard_rate,0.0864 MMsm3/d,1",
        "gas_standard_rate,86.4 e3m3/d,1",
        "gas_standard_rate,1000 Mcf/d,0.327110",
        "gas_standard_rate,86400 scm/d,1",
        "gas_standard_density,1 kg/Nm3,0.947944",
        "gas_standard_density,0.1 lb/scf,1.604935",
        "liquid_volume_rate,86400 stb/d,0.1589873",
        "oil_standard_density,10 °API,999.016",
        "flow_time,23:30,84600",
        "pipe_expansion,1e-5 1/degF,1.8e-5"
    })
    void unitsConvert(String name, String text, double si) {
        assertThat(Value.parse(Quantity.named(name), text).number()).isCloseTo(si, withinPercentage(5e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pipe_diameter|194|did you mean \"194 mm\"", "pressure|75|\"75 bara\" or \"75 barg\"",
                        "gvf|97|did you mean \"97 %\"", "temperature|20|\"20 degC\"",
                        "liquid_density|0.8|\"0.8 g/cm3\"",
                "pressure|75 bar|bara (absolute) or barg (gauge)", "pressure|75 psi|ambiguous",
                        "dp|3 barg|does not fit", "dp|3 mPa|does not fit", "gas_volume_rate|5 Sm3/h|does not fit",
                "beta|0,6|decimal point", "beta|NaN|not a number", "beta|0x1p-1|does not fit", "dp|1e999|must be",
                        "entrainment|ishi|ishii, sawant"
            })
    void mistakesSayWhatWouldDo(String name, String text, String advice) {
        assertThatThrownBy(() -> Value.parse(Quantity.named(name), text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(name, advice);
    }

    @Test
    void aPlainNumberIsRoundedAsTheJdkRoundsIt() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            String digits =
                    String.valueOf(random.nextLong(1_000_000_000_000_000L)).substring(random.nextInt(9));
            String text = new StringBuilder(digits)
                    .insert(random.nextInt(digits.length() + 1), '.')
                    .toString();
            assertThat(NumberText.plain(text)).isEqualTo(Double.parseDouble(text));
        }
        assertThat(NumberText.plain("420")).isEqualTo(420);
        assertThat(List.of("", ".", "1.2.3", "-1", "1e3", " 1", "1,5", "0.1234567890123456"))
                .allSatisfy(text -> assertThat(NumberText.plain(text)).isEqualTo(-1));
    }
}
