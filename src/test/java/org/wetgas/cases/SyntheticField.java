package org.wetgas.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.correlation.PressureLoss;
import org.wetgas.internal.Roots;

/**
 * Seeded wells with Venturis, a third tap and a separator test every 30 days. Each has 0.5 % of noise in its Δp, loss and pressure, a
 * loss that is up to 15 % from its law's, a choke that moves about every five days, a slow decline and shut-ins. A test is 1 % out in its
 * gas and 3 % in its liquids.
 */
public final class SyntheticField {
    public static final String CASE = """
            temperature = "45 degC"
            gas_gravity = 0.62
            oil_density = "740 kg/m3"
            oil_viscosity = "0.8 cP"
            oil_surface_tension = "14 mN/m"
            water_density = "1010 kg/m3"
            water_viscosity = "0.7 cP"
            water_surface_tension = "60 mN/m"
            oil_standard_density = "750 kg/m3"
            water_standard_density = "1015 kg/m3"
            dp_cutoff = "2 mbar"
            """;
    static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);

    private static final Case SHARED = Case.parse(CASE).with("divergent_angle", 7.5);
    private static final int DAY = 1440;

    /** When each well's water rises, in minutes from the start. */
    final Map<String, Integer> rises = new LinkedHashMap<>();

    private final StringBuilder log =
            new StringBuilder("meter_id,time,dp [mbar],pressure_loss [mbar],pressure [bara]\n");
    private final StringBuilder meters = new StringBuilder("meter_id,pipe_diameter,beta\n");
    private final StringBuilder tests = new StringBuilder("Well,Date,Gas [Sm3/d],Oil [m3/d],Water [m3/d]\n");
    private final int step;
    private final boolean byIso;

    /** With a row every so many minutes, and the loss by ISO/TR 11583's law or else by physics. */
    public SyntheticField(int step, boolean byIso) {
        this.step = step;
        this.byIso = byIso;
    }

    /** Adds a well. If its water is to rise by what is worth this share of the gas, its log ends a day after that. */
    public SyntheticField add(long seed, int days, double worth) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        String name = "W" + seed;
        double bore = random.nextBoolean() ? 0.1023 : 0.1463;
        double beta = random.nextDouble(0.5, 0.65);
        double line = random.nextDouble(30e5, 100e5);
        meters.append(name + "," + bore + " m," + beta + "\n");
        Case meter = SHARED.with("pipe_diameter", bore).with("beta", beta).with("pressure", line);
        double wlr = random.nextDouble(0.05, 0.6);
        Result design = meter.with("gas_froude", random.nextDouble(1.8, 4.5))
                .with("lockhart_martinelli", random.nextDouble(0.005, 0.045))
                .with("wlr", wlr)
                .predict();
        double full = design.number("gas_mass_rate") / meter.fluid().number("gas_standard_density");
        double liquid = design.number("liquid_mass_rate") / (740 + 270 * wlr) / full;
        double cgr = (1 - wlr) * liquid;
        double wgr = wlr * liquid;
        double bias = random.nextDouble(0.85, 1.15);
        int rise = worth == 0 ? Integer.MAX_VALUE : step * random.nextInt(DAY / step, days * DAY / step);
        double choke = 1;
        int openAt = 0;
        double[] state = null;
        for (int minute = 0; minute < (worth == 0 ? days * DAY : rise + DAY); minute += step) {
            boolean testing = minute % (30 * DAY) < DAY;
            if (!testing && random.nextDouble() < (double) step / (5 * DAY)) {
                choke = random.nextDouble(0.5, 1.1);
                state = null;
            }
            if (!testing && minute < rise - 2 * DAY && random.nextDouble() < (double) step / (30 * DAY)) {
                openAt = minute + random.nextInt(120, 2 * DAY);
            }
            double gas = full * choke * (1 - 0.2 * Math.floorDiv(minute, DAY) / 365);
            double pressure = line * (1 + 0.2 * (1 - choke));
            Case well = state == null || minute % DAY == 0 || minute == rise
                    ? meter.with("pressure", pressure)
                            .with("gas_standard_rate", gas)
                            .with("cgr", cgr)
                    : null;
            rise += minute == rise && testing ? DAY : 0;
            if (minute == rise) {
                wgr = waterWorth(well, wgr, worth);
                rises.put(name, minute);
            }
            state = well == null ? state : readings(well.with("wgr", wgr));
            if (minute % (30 * DAY) == 0) {
                tests.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%.0f,%.4f,%.4f\n",
                        name,
                        START.plusMinutes(minute).toLocalDate(),
                        86_400 * gas * (1 + 0.01 * random.nextGaussian()),
                        86_400 * gas * cgr * (1 + 0.03 * random.nextGaussian()),
                        86_400 * gas * wgr * (1 + 0.03 * random.nextGaussian())));
            }
            boolean shut = minute < openAt;
            log.append(name).append(',').append(START.plusMinutes(minute));
            for (double value :
                    new double[] {shut ? 0.3 : state[0] / 100, shut ? 0.1 : bias * state[1] / 100, pressure / 1e5}) {
                log.append(',').append(Math.round(100 * value * (1 + 0.005 * random.nextGaussian())) / 100.0);
            }
            log.append('\n');
        }
        return this;
    }

    private double[] readings(Case well) {
        Calculation result = new Calculator(well.source()).run(Task.PREDICT, well.file.inputs());
        double dp = result.value(ResultField.PREDICTED_DP);
        return new double[] {
            dp,
            byIso
                    ? dp * PressureLoss.expectedAt(result.point().orElseThrow()).ratio()
                    : result.value(ResultField.PREDICTED_PRESSURE_LOSS)
        };
    }

    /** The WGR at which a correction with the old one reads so much too high. */
    private static double waterWorth(Case well, double wgr, double worth) {
        Case before = well.with("wgr", wgr);
        double gas = before.predict().number("gas_mass_rate");
        DoubleUnaryOperator excess =
                more -> before.with("dp", well.with("wgr", more).predict().number("predicted_dp"))
                                        .correct()
                                        .number("corrected_gas_mass_rate")
                                / gas
                        - 1
                        - worth;
        return Roots.between(excess, wgr, -worth, wgr + 1e-3, excess.applyAsDouble(wgr + 1e-3), 1e-4);
    }

    /** Writes case.toml, which joins the meters and the tests, and log.csv. */
    public Path write(Path folder) throws IOException {
        Files.writeString(folder.resolve("meters.csv"), meters);
        Files.writeString(folder.resolve("tests.csv"), tests);
        Files.writeString(folder.resolve("log.csv"), log);
        return Files.writeString(folder.resolve("case.toml"), "join = [\"meters.csv\", \"tests.csv\"]\n" + CASE);
    }
}
