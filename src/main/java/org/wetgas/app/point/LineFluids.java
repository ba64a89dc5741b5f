package org.wetgas.app.point;

import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.Condensate;
import org.wetgas.fluid.EquationOfState;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.GasState;
import org.wetgas.fluid.RealGas;
import org.wetgas.fluid.Steam;
import org.wetgas.fluid.Water;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Numbers;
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

    /** A gas at its dew point may seem to hold a little liquid, by the flash's own error. */
    private static final double MOST_LIQUID = 0.01;

    /** With more CO₂ and H₂S than this, a gas holds a tenth more water than a sweet one, or far more. */
    private static final double MOST_ACID = 0.1;

    /** Past either, validation/fluids.md finds that an oil's gravity no longer says how much gas it holds. */
    private static final double HIGHEST_SATURATION = 120e5;

    private static final double MOST_DISSOLVED = 0.3;

    /** Past this the condensate is nearly the gas itself, and a little more cold or pressure may double it. */
    private static final double NEARLY_GAS = 0.45;

    /** In K: what the errors of a thermometer and a pressure gauge can explain. */
    private static final double MOST_SUPERHEAT = 2;

    private final InputReader in;
    private final double pressure;
    private final boolean analysed;

    /** Null unless the gas is steam. */
    final @Nullable Steam steam;

    private @Nullable CompositionCache cached;
    private @Nullable Flash flash;
    private @Nullable Water water;
    private @Nullable GasComposition gas;
    private @Nullable GasState state;
    private @Nullable Condensate condensate;

    LineFluids(InputReader in, double pressure) {
        this.in = in;
        this.pressure = pressure;
        this.analysed = in.inputs().isAnalysed();
        this.steam = isSteam(in.inputs()) ? saturated(in, pressure) : null;
        if (analysed && in.surrogate.knows(SurrogateOutput.IDEAL_DENSITY)) {
            // What there is to say of the analysis is said whether or not a surrogate supplies the properties.
            cached();
        }
    }

    /** The water of wet steam says what the gas is, where nothing else does. */
    static boolean isSteam(Inputs inputs) {
        Inputs.Entry gas = inputs.get(Quantity.GAS);
        Inputs.Entry liquid = inputs.get(Quantity.LIQUID);
        return gas != null
                ? gas.value().word().equals("steam")
                        && !inputs.isAnalysed()
                        && !inputs.overrides(Quantity.GAS_GRAVITY, Quantity.GAS)
                : liquid != null
                        && liquid.value().word().equals("steam-water")
                        && !inputs.has(Quantity.GAS_DENSITY)
                        && !inputs.has(Quantity.GAS_GRAVITY)
                        && !inputs.isAnalysed();
    }

    private static Steam saturated(InputReader in, double pressure) {
        in.word(Quantity.GAS, "steam");
        Steam steam = Steam.saturatedAt(pressure);
        if (in.has(Quantity.GAS_DENSITY)) {
            in.note("gas_density is given, so it is used in place of saturated steam's");
        }
        if (!in.has(Quantity.TEMPERATURE)) {
            in.computed(Quantity.TEMPERATURE, steam.temperature());
        } else if (Math.abs(in.number(Quantity.TEMPERATURE) - steam.temperature()) > MOST_SUPERHEAT) {
            in.warn(Problem.with(
                            Amount.of("temperature", in.number(Quantity.TEMPERATURE), "K"),
                            " is not used, since the steam is taken as saturated, at {}",
                            Amount.of("temperature", steam.temperature(), "K"))
                    .remedy("Check the pressure. For superheated steam, give gas_density in place of gas")
                    .into(Warning.about("", "", "")));
        }
        return steam;
    }

    /** Natural gas without a gravity says nothing of its properties. Steam has no state but saturation. */
    static boolean isDescribed(Inputs inputs) {
        Inputs.Entry gas = inputs.get(Quantity.GAS);
        return !isSteam(inputs)
                && (inputs.has(Quantity.GAS_GRAVITY)
                        || (gas != null && !gas.value().word().equals("natural-gas"))
                        || inputs.isAnalysed());
    }

    double pressure() {
        return pressure;
    }

    boolean isAnalysed() {
        return analysed;
    }

    boolean isWellStream() {
        return analysed && in.inputs().isWellStream();
    }

    CompositionCache cached() {
        if (cached == null) {
            cached = in.compositions.of(
                    in, in.word(Quantity.COMPOSITION_OF, "gas").equals("well-stream"));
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

    // In kg for each mole of the well stream.

    double gasMass() {
        return in.costly(SurrogateOutput.GAS_MASS, () -> flash().gasMass());
    }

    double condensateMass() {
        return in.costly(SurrogateOutput.CONDENSATE_MASS, () -> flash().condensateMass());
    }

    double waterMass() {
        return in.costly(SurrogateOutput.WATER_MASS, () -> flash().waterMass());
    }

    /** Warns where an untuned flash gives the amount of liquid poorly. */
    void checkAmount() {
        if (cached().stream().isNearSaturation(pressure, in.number(Quantity.TEMPERATURE))) {
            in.warn(
                    "peng-robinson",
                    Quantity.LIQUID_GAS_MASS_RATIO,
                    "the well stream is near its dew point or its critical point, so the amount of liquid from the flash is unreliable: give a measured liquid amount");
        }
    }

    /** The same for its amount of water. */
    void checkWater() {
        DoubleSupplier acid =
                () -> gasInLine().fraction("carbon-dioxide") + gasInLine().fraction("hydrogen-sulfide");
        if (waterMass() > 0 && in.costly(SurrogateOutput.ACID_SHARE, acid) > MOST_ACID) {
            in.warn(
                    "",
                    Quantity.WATER,
                    "the amount of free water is uncertain in this sour gas, since the correction for CO2 and H2S has been checked only for pure CO2: give a measured water amount");
        }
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

    /** The same, of an analysed gas or a well stream. */
    Composition gasInLine() {
        return ((RealGas) phase()).composition();
    }

    /** The gas, with a viscosity if the method or the meter needs one. */
    Gas gas(Meter meter, boolean needsViscosity) {
        Gas plain = Gas.of(pressure, density());
        plain = meter instanceof DpMeter ? plain.withIsentropicExponent(isentropicExponent()) : plain;
        boolean forCoefficient = meter instanceof Orifice orifice
                && orifice.calibratedCoefficient().isEmpty();
        if (in.has(Quantity.GAS_VISCOSITY)
                || ((needsViscosity || forCoefficient)
                        && (steam != null || (isDescribed(in.inputs()) && in.has(Quantity.TEMPERATURE))))) {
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
            return typed(Quantity.GAS_DENSITY, () -> phase().density(pressure, in.number(Quantity.TEMPERATURE)));
        }
        if (steam != null) {
            return in.computed(Quantity.GAS_DENSITY, steam.gasDensity(), PropertySource.STEAM);
        }
        if (!isDescribed(in.inputs())) {
            throw MissingInputs.error(
                    Quantity.GAS_DENSITY,
                    "give it, or temperature with a [composition] or gas (air, nitrogen, or natural-gas with gas_gravity)");
        }
        double temperature = in.number(Quantity.TEMPERATURE);
        double z = in.has(Quantity.COMPRESSIBILITY)
                ? typed(Quantity.COMPRESSIBILITY, () -> phase().compressibility(pressure, temperature))
                : in.computed(
                        Quantity.COMPRESSIBILITY,
                        analysed
                                ? ofState(SurrogateOutput.COMPRESSIBILITY, GasState::compressibility)
                                : byGravity(temperature),
                        source());
        return in.computed(
                Quantity.GAS_DENSITY,
                ofPhase(SurrogateOutput.IDEAL_DENSITY, gas -> gas.idealDensity(pressure, temperature)) / z);
    }

    private double ofPhase(SurrogateOutput output, ToDoubleFunction<GasComposition> property) {
        return analysed ? in.costly(output, () -> property.applyAsDouble(phase())) : property.applyAsDouble(phase());
    }

    private double ofState(SurrogateOutput output, ToDoubleFunction<GasState> property) {
        // The share of liquid changes in steps, so no surrogate can say where it warns.
        return in.surrogate.knows(output) && liquidShare() > MOST_LIQUID
                ? property.applyAsDouble(state())
                : in.costly(output, () -> property.applyAsDouble(state()));
    }

    private double liquidShare() {
        return isWellStream() ? 0 : cached().stream().liquidShare(pressure, in.number(Quantity.TEMPERATURE));
    }

    private PropertySource source() {
        return analysed ? PropertySource.of(equation()) : new PropertySource("", phase().accuracy());
    }

    /** A property in the line that is given, and is held against the composition if there is one. */
    private double typed(Quantity property, DoubleSupplier ofComposition) {
        double value = in.number(property);
        if (analysed && in.has(Quantity.TEMPERATURE)) {
            TypedPropertyCheck.compare(in, property, ofComposition);
        }
        return value;
    }

    double isentropicExponent() {
        if (steam != null && !in.has(Quantity.ISENTROPIC_EXPONENT)) {
            return in.computed(Quantity.ISENTROPIC_EXPONENT, steam.isentropicExponent(), PropertySource.STEAM);
        }
        if (analysed && !in.has(Quantity.ISENTROPIC_EXPONENT) && in.has(Quantity.TEMPERATURE)) {
            // A dense gas near its dew point can fall below 1, where the expansibility has no formula.
            double kappa = ofState(SurrogateOutput.ISENTROPIC_EXPONENT, GasState::isentropicExponent);
            if (kappa < 1 || kappa > 10) {
                in.warn(Problem.withRemedy(
                        Warning.outside("the meter's equations", "isentropic_exponent", kappa, "", 1, 10),
                        "The nearest limit is used: check the pressure and the temperature"));
            }
            return in.computed(Quantity.ISENTROPIC_EXPONENT, Math.max(1, Math.min(10, kappa)), source());
        }
        return in.number(
                Quantity.ISENTROPIC_EXPONENT,
                !analysed && isDescribed(in.inputs()) ? phase().isentropicExponent() : 1.3);
    }

    double viscosity(double density) {
        if (steam != null && !in.has(Quantity.GAS_VISCOSITY)) {
            return in.computed(Quantity.GAS_VISCOSITY, steam.gasViscosity(), PropertySource.STEAM);
        }
        return in.has(Quantity.GAS_VISCOSITY)
                ? in.number(Quantity.GAS_VISCOSITY)
                : in.computed(
                        Quantity.GAS_VISCOSITY,
                        ofPhase(
                                SurrogateOutput.GAS_VISCOSITY,
                                gas -> gas.viscosity(density, in.number(Quantity.TEMPERATURE))),
                        analysed ? PropertySource.GAS_VISCOSITY : source());
    }

    /** Of an analysed gas. */
    GasState state() {
        if (state == null) {
            RealGas real = (RealGas) phase();
            double temperature = in.number(Quantity.TEMPERATURE);
            double liquid = liquidShare();
            if (liquid == 1) {
                // Which refuses it, for it has no gas.
                cached().stream().flash(pressure, temperature).gas();
            }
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
            if (liquid > MOST_LIQUID) {
                in.warn(
                        real.equation().toString(),
                        Quantity.COMPOSITION_OF,
                        "the gas is inside its two-phase region: about " + Numbers.rounded(100 * liquid, 2)
                                + " % of its mass would condense, so its density and the gas rate may be wrong. If the analysis is of the whole stream, set composition_of = well-stream");
            }
        }
        return state;
    }

    private double byGravity(double temperature) {
        double z = phase().compressibility(pressure, temperature);
        if (in.used().containsKey(Quantity.GAS_GRAVITY)) {
            GravityDensityError.check(in, pressure, temperature);
        }
        return z;
    }

    /** The stock tank's oil, saturated with the gas in the line. */
    Condensate condensate() {
        if (condensate == null) {
            // An API gravity is at 60 °F, so the oil in the line does not change with the base.
            boolean moved = in.isIn(Quantity.OIL_STANDARD_DENSITY, Unit.Basis.API)
                    && Site.of(in.inputs()).movesApi();
            double atBase = in.number(Quantity.OIL_STANDARD_DENSITY);
            condensate = Condensate.of(
                    cached().composition(),
                    pressure,
                    in.number(Quantity.TEMPERATURE),
                    moved
                            ? atBase
                                    * in.inputs()
                                            .number(Quantity.OIL_STANDARD_DENSITY)
                                            .orElseThrow()
                                    / in.stated(Quantity.OIL_STANDARD_DENSITY)
                            : atBase,
                    basePressure(),
                    moved ? Site.BASE_TEMPERATURE : baseTemperature());
            if (pressure > HIGHEST_SATURATION || condensate.dissolvedGas() > MOST_DISSOLVED) {
                in.warn(
                        "peng-robinson",
                        Quantity.OIL_STANDARD_DENSITY,
                        "the condensate holds so much gas here that its API gravity describes it poorly. That may put its "
                                + (condensate.dissolvedGas() > NEARLY_GAS
                                        ? "amount out by a factor of two, and the gas rate by 10 %"
                                        : "density and amount 6 % out, and the gas rate 1 %")
                                + ": give its properties in the line, or the well stream's composition");
            }
        }
        return condensate;
    }

    /** The share of that oil's mass that leaves as gas on the way to the tank. */
    double dissolvedShare() {
        return in.costly(SurrogateOutput.DISSOLVED_SHARE, () -> condensate().dissolvedGas());
    }

    /** The kg of the line's gas that make one Sm³. For a well stream that is not the density of any one gas. */
    double massPerStandardVolume() {
        if (!isWellStream() || in.has(Quantity.GAS_STANDARD_DENSITY)) {
            return standardDensity();
        }
        return gasMass() / (gasMass() + condensateMass() + waterMass()) / atBase().gasVolume();
    }

    /** In kg/s, of a gas rate that is given by mass or by standard volume. */
    double massRate(Quantity rate) {
        return in.number(rate) * (rate.dimension() == Dimension.STANDARD_RATE ? massPerStandardVolume() : 1);
    }

    /** Whether the case gives the gas's standard density, or enough to work it out. */
    static boolean hasStandardDensity(Inputs inputs) {
        return inputs.has(Quantity.GAS_STANDARD_DENSITY) || isDescribed(inputs);
    }

    double standardDensity() {
        double basePressure = basePressure();
        double baseTemperature = baseTemperature();
        if (in.has(Quantity.GAS_STANDARD_DENSITY)) {
            return typed(Quantity.GAS_STANDARD_DENSITY, () -> densityAt(basePressure, baseTemperature));
        }
        if (!isDescribed(in.inputs())) {
            throw MissingInputs.error(
                    Quantity.GAS_STANDARD_DENSITY,
                    steam != null
                            ? "steam has no standard volume, so give its rate by mass"
                            : "a standard rate needs it, or a [composition] or gas (air, nitrogen, or natural-gas with gas_gravity)");
        }
        return in.computed(Quantity.GAS_STANDARD_DENSITY, densityAt(basePressure, baseTemperature));
    }

    private double densityAt(double basePressure, double baseTemperature) {
        return isWellStream()
                ? atBase().gasDensity()
                : in.compositions.densityAtBase(phase(), basePressure, baseTemperature);
    }

    /** The well stream as it is given. */
    CompositionCache.AtBase atBase() {
        return cached().atBase(equation(), basePressure(), baseTemperature());
    }

    /** Of an analysed gas, or what a well stream gives there, which is counted without its water vapour. */
    Composition gasAtBase() {
        return isWellStream() ? atBase().gas() : cached().composition();
    }

    EquationOfState equation() {
        return in.word(Quantity.EQUATION_OF_STATE, "gerg-2008").equals("gerg-2008")
                ? EquationOfState.GERG_2008
                : EquationOfState.AGA8_DETAIL;
    }

    double basePressure() {
        return in.has(Quantity.BASE_PRESSURE) ? in.number(Quantity.BASE_PRESSURE) : Constants.ATMOSPHERE;
    }

    double baseTemperature() {
        return in.has(Quantity.BASE_TEMPERATURE) ? in.number(Quantity.BASE_TEMPERATURE) : Site.BASE_TEMPERATURE;
    }
}
