package org.wetgas.app.point;

import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.EquationOfState;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.GasState;
import org.wetgas.fluid.RealGas;
import org.wetgas.fluid.Water;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Orifice;

/**
 * The gas that a case describes at one pressure, and what a well stream leaves beside it. A property that was given
 * always wins over one that can be computed.
 */
final class LineFluids {
    /** Typical of natural gas. An orifice's C moves by under 0.1 % if it is out by half. */
    private static final double ORIFICE_VISCOSITY = 1.2e-5;

    /** Past these, validation/fluids.md finds the density from gravity alone several per cent out. */
    private static final double HEAVIEST = 0.75;

    private static final double HIGHEST_PRESSURE = 120e5;

    /** A gas at its dew point may seem to hold a little liquid, by the flash's own error. */
    private static final double MOST_LIQUID = 0.01;

    private final InputReader in;
    private final double pressure;
    private final boolean analysed;
    private @Nullable CompositionCache cached;
    private @Nullable Flash flash;
    private @Nullable Water water;
    private @Nullable GasComposition gas;
    private @Nullable GasState state;

    LineFluids(InputReader in, double pressure) {
        this.in = in;
        this.pressure = pressure;
        this.analysed = in.inputs().isAnalysed();
    }

    static boolean isWellStream(Inputs inputs) {
        Inputs.Entry of = inputs.get(Quantity.COMPOSITION_OF);
        return of != null && of.value().word().equals("well-stream");
    }

    /** Natural gas without a gravity says nothing of its properties. */
    static boolean isDescribed(Inputs inputs) {
        Inputs.Entry gas = inputs.get(Quantity.GAS);
        return inputs.has(Quantity.GAS_GRAVITY)
                || (gas != null && !gas.value().word().equals("natural-gas"))
                || inputs.isAnalysed();
    }

    double pressure() {
        return pressure;
    }

    boolean isAnalysed() {
        return analysed;
    }

    boolean isWellStream() {
        return analysed && isWellStream(in.inputs());
    }

    CompositionCache cached() {
        if (cached == null) {
            cached = in.compositions.of(
                    GasAnalysis.of(in, in.word(Quantity.COMPOSITION_OF, "gas").equals("well-stream")));
        }
        return cached;
    }

    /** The well stream in the line. */
    Flash flash() {
        if (flash == null) {
            WellStream stream = cached().stream();
            double temperature = in.number(Quantity.TEMPERATURE);
            flash = stream.flash(
                    pressure, temperature, stream.composition().fraction("water") > 0 ? water() : Water.FRESH);
        }
        return flash;
    }

    /** The same, for the amount of liquid, which is what an untuned flash gets wrong. */
    Flash flashForAmount() {
        if (cached().stream().isNearSaturation(pressure, in.number(Quantity.TEMPERATURE))) {
            in.warn(
                    "peng-robinson",
                    Quantity.LIQUID_GAS_MASS_RATIO,
                    "the well stream is near its dew point or its critical point, where an untuned flash gives the liquid poorly: give a measured liquid amount");
        }
        return flash();
    }

    Water water() {
        water = water == null ? Water.of(in.number(Quantity.SALINITY, 0), in.number(Quantity.MEG_FRACTION, 0)) : water;
        return water;
    }

    /** What the gas phase is; an error unless the case {@link #isDescribed describes} it. */
    GasComposition phase() {
        if (gas == null) {
            gas = isWellStream()
                    ? RealGas.of(flash().gas(), equation())
                    : analysed
                            ? cached().gas(equation())
                            : switch (in.word(Quantity.GAS, "natural-gas")) {
                                case "air" -> GasComposition.air();
                                case "nitrogen" -> GasComposition.nitrogen();
                                default -> GasComposition.naturalGas(in.number(Quantity.GAS_GRAVITY));
                            };
        }
        return gas;
    }

    /** The gas, with a viscosity if the method or the meter needs one. */
    Gas gas(Meter meter, boolean needsViscosity) {
        Gas plain = Gas.of(pressure, density());
        plain = meter instanceof DpMeter ? plain.withIsentropicExponent(isentropicExponent()) : plain;
        boolean forCoefficient = meter instanceof Orifice orifice
                && orifice.calibratedCoefficient().isEmpty();
        if (in.has(Quantity.GAS_VISCOSITY)
                || ((needsViscosity || forCoefficient) && isDescribed(in.inputs()) && in.has(Quantity.TEMPERATURE))) {
            return plain.withViscosity(viscosity(plain.density()));
        }
        if (needsViscosity) {
            throw MissingInputs.error(
                    Quantity.GAS_VISCOSITY,
                    "this method needs it. Give it, or temperature with a [composition] or gas");
        }
        return forCoefficient ? plain.withViscosity(in.number(Quantity.GAS_VISCOSITY, ORIFICE_VISCOSITY)) : plain;
    }

    double density() {
        if (in.has(Quantity.GAS_DENSITY)) {
            return in.number(Quantity.GAS_DENSITY);
        }
        if (!isDescribed(in.inputs())) {
            throw MissingInputs.error(
                    Quantity.GAS_DENSITY,
                    "give it, or temperature with a [composition] or gas (air, nitrogen, or natural-gas with gas_gravity)");
        }
        double temperature = in.number(Quantity.TEMPERATURE);
        double z = in.has(Quantity.COMPRESSIBILITY)
                ? in.number(Quantity.COMPRESSIBILITY)
                : in.computed(
                        Quantity.COMPRESSIBILITY,
                        analysed ? state().compressibility() : byGravity(temperature),
                        PropertySource.of(phase()));
        return in.computed(Quantity.GAS_DENSITY, phase().idealDensity(pressure, temperature) / z);
    }

    double isentropicExponent() {
        if (analysed && !in.has(Quantity.ISENTROPIC_EXPONENT) && in.has(Quantity.TEMPERATURE)) {
            // A dense gas near its dew point can fall below 1, where the expansibility has no formula.
            double kappa = state().isentropicExponent();
            if (kappa < 1 || kappa > 10) {
                in.warn(Warning.outside(
                        "the meter's equations, so the nearest is used", "isentropic_exponent", kappa, "", 1, 10));
            }
            return in.computed(
                    Quantity.ISENTROPIC_EXPONENT, Math.max(1, Math.min(10, kappa)), PropertySource.of(phase()));
        }
        return in.number(
                Quantity.ISENTROPIC_EXPONENT,
                !analysed && isDescribed(in.inputs()) ? phase().isentropicExponent() : 1.3);
    }

    double viscosity(double density) {
        return in.has(Quantity.GAS_VISCOSITY)
                ? in.number(Quantity.GAS_VISCOSITY)
                : in.computed(
                        Quantity.GAS_VISCOSITY,
                        phase().viscosity(density, in.number(Quantity.TEMPERATURE)),
                        analysed ? PropertySource.GAS_VISCOSITY : PropertySource.of(phase()));
    }

    /** Of an analysed gas. */
    GasState state() {
        if (state == null) {
            RealGas real = (RealGas) phase();
            double temperature = in.number(Quantity.TEMPERATURE);
            state = real.state(pressure, temperature);
            for (EquationOfState.Limit limit : real.equation().limits()) {
                String unit = limit.quantity().equals("pressure")
                        ? "Pa"
                        : limit.quantity().equals("temperature") ? "K" : "";
                double value = unit.isEmpty()
                        ? real.composition().fraction(limit.quantity())
                        : unit.equals("K") ? temperature : pressure;
                if (value < limit.min() || value > limit.max() * (1 + 1e-9)) {
                    in.warn(Warning.outside(
                            real.equation().toString(), limit.quantity(), value, unit, limit.min(), limit.max()));
                }
            }
            double liquid = isWellStream() ? 0 : cached().liquidShare(pressure, temperature);
            if (liquid > MOST_LIQUID) {
                in.warn(
                        real.equation().toString(),
                        Quantity.COMPOSITION_OF,
                        "the gas is inside its two-phase region: about " + Numbers.rounded(100 * liquid, 2)
                                + " % of its mass would be liquid, so its density is that of a state which cannot last. If this is all that flows, set composition_of = well-stream");
            }
        }
        return state;
    }

    private double byGravity(double temperature) {
        double z = phase().compressibility(pressure, temperature);
        if (in.used().containsKey(Quantity.GAS_GRAVITY)) {
            boolean heavy = in.stated(Quantity.GAS_GRAVITY) > HEAVIEST && pressure > 10e5;
            if (heavy || pressure > HIGHEST_PRESSURE) {
                Object which =
                        heavy ? "this heavy" : Phrase.of("above {}", Amount.of("pressure", HIGHEST_PRESSURE, "Pa"));
                in.warn(Problem.about(
                                "gas_gravity",
                                "from gas_gravity alone, the density of a gas {} may be several per cent out",
                                which)
                        .remedy("give a [composition] or gas_density")
                        .into(Warning.about("", "gas_gravity", "")));
            }
        }
        return z;
    }

    /** The kg of the line's gas that make one Sm³. For a well stream that is not the density of any one gas. */
    double massPerStandardVolume() {
        if (!isWellStream() || in.has(Quantity.GAS_STANDARD_DENSITY)) {
            return standardDensity();
        }
        return flash().gasMass()
                / (flash().gasMass() + flash().condensateMass() + flash().waterMass())
                / atBase().gasVolume();
    }

    double standardDensity() {
        double basePressure = basePressure();
        double baseTemperature = baseTemperature();
        if (in.has(Quantity.GAS_STANDARD_DENSITY)) {
            return in.number(Quantity.GAS_STANDARD_DENSITY);
        }
        if (!isDescribed(in.inputs())) {
            throw MissingInputs.error(
                    Quantity.GAS_STANDARD_DENSITY,
                    "a standard rate needs it, or a [composition] or gas (air, nitrogen, or natural-gas with gas_gravity)");
        }
        return in.computed(
                Quantity.GAS_STANDARD_DENSITY,
                isWellStream() ? atBase().gasDensity() : phase().density(basePressure, baseTemperature));
    }

    /** The well stream as it is given. */
    CompositionCache.AtBase atBase() {
        return cached().atBase(equation(), basePressure(), baseTemperature());
    }

    /** The m³/s of gas and of oil at base conditions that come of a well stream's gas and oil, in kg/s in the line. */
    double[] ratesAtBase(double gasRate, double oilRate) {
        Flash line = flash();
        double moles = gasRate / line.gasMass();
        double factor = line.condensateMass() == 0 ? 1 : oilRate / (moles * line.condensateMass());
        CompositionCache.AtBase base = Math.abs(factor - 1) < 1e-9
                ? atBase()
                : CompositionCache.AtBase.of(
                        line.withCondensateTimes(factor), equation(), basePressure(), baseTemperature());
        double mass = moles * (line.gasMass() + factor * line.condensateMass() + line.waterMass());
        // Oil that the stream cannot explain is taken to be dead.
        double foreign = line.condensateMass() == 0 ? oilRate : 0;
        Quantity lineDensity = in.has(Quantity.OIL_DENSITY) ? Quantity.OIL_DENSITY : Quantity.LIQUID_DENSITY;
        double volume = in.has(Quantity.OIL_STANDARD_DENSITY)
                ? (mass * base.oilMass() + foreign) / in.number(Quantity.OIL_STANDARD_DENSITY)
                : mass * base.oilVolume() + (foreign == 0 ? 0 : foreign / in.number(lineDensity));
        return new double[] {
            in.has(Quantity.GAS_STANDARD_DENSITY) ? gasRate / standardDensity() : mass * base.gasVolume(), volume
        };
    }

    private EquationOfState equation() {
        return in.word(Quantity.EQUATION_OF_STATE, "gerg-2008").equals("gerg-2008")
                ? EquationOfState.GERG_2008
                : EquationOfState.AGA8_DETAIL;
    }

    private double basePressure() {
        return in.has(Quantity.BASE_PRESSURE) ? in.number(Quantity.BASE_PRESSURE) : Constants.ATMOSPHERE;
    }

    private double baseTemperature() {
        return in.has(Quantity.BASE_TEMPERATURE) ? in.number(Quantity.BASE_TEMPERATURE) : Site.BASE_TEMPERATURE;
    }
}
