package org.wetgas.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.fluid.Gas;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Methods;

/**
 * Each method's range, typed here in SI from its source and not read from the method: Table 1 of He et al. (2012) and
 * of Pan et al. (2019), Mwinyi's appendix, Zhang and Li's rig, and ISO/TR 11583. One rig is read as D ± 10 % and β ± 0.02.
 */
class PublishedRangeTest {
    private static final String LEVEL = ";inclination -5 5";
    private static final String UP = ";inclination 85 90";
    private static final String WET = ";lockhart_martinelli - 0.3";
    private static final String PAN =
            "pressure 8.2e5 15.2e5;beta 0.38 0.42;pipe_diameter 0.038493 0.047047;gas_froude 0.5 2;lockhart_martinelli 0.03 0.3"
                    + UP;
    private static final String NEL = ";beta 0.58 0.62;pipe_diameter 0.09 0.11;gas_froude 1.5 5.5" + WET + UP;

    @ParameterizedTest(name = "{0} on {1}")
    @CsvSource({
        "iso-11583,VENTURI,beta 0.4 0.75;throat_froude 3 -;density_ratio 0.02 -;pipe_diameter 0.05 -" + WET + LEVEL,
        "iso-11583,ORIFICE,beta 0.24 0.73;gas_froude 0.2 -;density_ratio 0.014 -;pipe_diameter 0.05 -" + WET + LEVEL,
        "de-leeuw,VENTURI,pressure 15e5 98e5;beta 0.381 0.421;pipe_diameter 0.09144 0.11176;gas_froude 0.5 4.8;lockhart_martinelli - 0.34"
                + LEVEL,
        "steven,VENTURI,pressure 20e5 60e5;beta 0.53 0.57;pipe_diameter 0.13716 0.16764;gas_froude 0.4 4;lockhart_martinelli - 0.32"
                + LEVEL,
        "he-bai,VENTURI,density_ratio 0.01 0.081;beta 0.58 0.62;pipe_diameter 0.05 0.2032;gas_froude 0.6 4.7" + WET
                + LEVEL,
        "murdock-modified,VENTURI,pressure 40.5e5 49.5e5" + WET + LEVEL,
        "graham,VENTURI,density_ratio 0.023 0.083" + NEL,
        "chinello,VENTURI,density_ratio 0.0012 0.083" + NEL,
        "pan,VENTURI," + PAN,
        "pan-quality,VENTURI," + PAN,
        "xu,VENTURI,pressure 2.6e5 8.6e5;beta 0.43 0.47;pipe_diameter 0.045 0.055;gas_superficial_velocity 11.3 17;lockhart_martinelli 0.07 0.36"
                + UP,
        "homogeneous,CONE,lockhart_martinelli - 0.3",
        "murdock,ORIFICE,pressure 1.01e5 63e5;beta 0.26 0.5;lockhart_martinelli 0.041 0.25" + LEVEL,
        "chisholm,ORIFICE,pressure 10e5 70e5;beta 0.186 0.498;pipe_diameter 0.0459 0.0561;lockhart_martinelli 0.5 5"
                + LEVEL,
        "smith-leang,ORIFICE,pressure 0.827e5 40.3e5;beta 0.1875 0.8303;pipe_diameter 0.00635 0.168;quality 0.1 0.9672"
                + LEVEL,
        "lin,ORIFICE,density_ratio 0.00455 0.328;beta 0.312 0.625" + LEVEL,
        "he-cone,CONE,density_ratio 0.00231 0.00666;beta 0.53 0.57;pipe_diameter 0.045 0.055;gas_froude 0.374 1.8;lockhart_martinelli - 0.158"
                + LEVEL,
        "steven-cone,CONE,pressure 15e5 60e5;beta 0.53 0.57;pipe_diameter 0.09144 0.11176;gas_froude 0.4 4" + WET
                + LEVEL,
        "zhang,VORTEX,pressure 2e5 5e5;pipe_diameter 0.045 0.055;gas_superficial_velocity 11.3 18.4;liquid_superficial_velocity - 0.09"
                + LEVEL
    })
    void theRangeIsTheSources(String name, MeterType meter, String published) {
        List<Range> expected = Stream.of(published.split(";"))
                .map(range -> range.split(" ", -1))
                .map(parts -> Parameter.valueOf(parts[0].toUpperCase(Locale.ROOT))
                        .within(
                                parts[1].equals("-") ? Double.NEGATIVE_INFINITY : Double.parseDouble(parts[1]),
                                parts[2].equals("-") ? Double.POSITIVE_INFINITY : Double.parseDouble(parts[2])))
                .toList();
        assertThat(Methods.named(name).info(meter).ranges())
                .map(Range::toString)
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(Range::toString).toList());
    }

    /**
     * By hand, for 0.1 m of bore: 3.92699 kg/s of gas at 50 kg/m³ is 10 m/s, and 1.570796 kg/s of liquid at 800 is 0.25
     * m/s.
     */
    @ParameterizedTest
    @CsvSource({
        "PIPE_DIAMETER,0.1",
        "BETA,0.64",
        "INCLINATION,3",
        "PRESSURE,6e6",
        "DENSITY_RATIO,0.0625",
        "GAS_FROUDE,2.60687",
        "THROAT_FROUDE,7.95555",
        "GAS_SUPERFICIAL_VELOCITY,10",
        "LIQUID_SUPERFICIAL_VELOCITY,0.25",
        "LOCKHART_MARTINELLI,0.1",
        "QUALITY,0.714286"
    })
    void aRangeIsHeldAgainstTheRightNumber(Parameter parameter, double value) {
        OperatingPoint point =
                new OperatingPoint(Points.venturi(0.1, 0.64, 3), Gas.of(60e5, 50), Points.OIL, 3.92699, 1.570796);
        assertThat(parameter.of(point)).isCloseTo(value, withinPercentage(1e-3));
    }
}
