package org.wetgas.fluid;

import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Problem;

/**
 * A gas of known composition, by GERG-2008 or AGA 8 DETAIL. Immutable and thread-safe.
 *
 * <p>Neither equation notices that a gas is below its dew point: it gives a metastable density. {@link WellStream} finds the gas phase. A plus
 * fraction counts as the alkanes from C7 to C10 that are nearest to its molar mass.
 *
 * @since 0.2
 */
public final class RealGas implements GasComposition {
    private final Composition composition;
    private final EquationOfState equation;
    private final double[] x = new double[Composition.PLUS];
    private final Helmholtz residual;
    private final double gasConstant;
    private final double molarMass;

    private RealGas(Composition composition, EquationOfState equation) {
        this.composition = composition;
        this.equation = equation;
        boolean gerg = equation == EquationOfState.GERG_2008;
        double[] masses = gerg ? Gerg.MOLAR_MASS : Detail.MOLAR_MASS;
        double plus = composition.fraction(Composition.PLUS);
        double mass = plus * composition.plusMolarMass() + composition.massOfTraces();
        for (int i = 0; i < x.length; i++) {
            x[i] = composition.fraction(i);
            mass += x[i] * masses[i];
        }
        double carbons =
                Math.max(0, Math.min(3, (composition.plusMolarMass() - masses[Composition.HEPTANE]) / 0.01402658));
        int lighter = Math.min(2, (int) carbons);
        x[Composition.HEPTANE + lighter] += plus * (1 - (carbons - lighter));
        x[Composition.HEPTANE + lighter + 1] += plus * (carbons - lighter);
        molarMass = mass;
        residual = gerg ? Gerg.of(x) : Detail.of(x);
        gasConstant = gerg ? Gerg.GAS_CONSTANT : Detail.GAS_CONSTANT;
    }

    /** By GERG-2008. */
    public static RealGas of(Composition composition) {
        return of(composition, EquationOfState.GERG_2008);
    }

    /** By either equation. */
    public static RealGas of(Composition composition, EquationOfState equation) {
        return new RealGas(composition, equation);
    }

    /** What it is made of. */
    public Composition composition() {
        return composition;
    }

    /** Its equation, which has the limits. */
    public EquationOfState equation() {
        return equation;
    }

    @Override
    public double molarMass() {
        return molarMass;
    }

    @Override
    public double idealDensity(double pressure, double temperature) {
        return Checks.positive("pressure", pressure, "Pa")
                * molarMass
                / (gasConstant * Checks.between("temperature", temperature, "K", 60, 1000));
    }

    @Override
    public double compressibility(double pressure, double temperature) {
        return idealDensity(pressure, temperature) / density(pressure, temperature);
    }

    @Override
    public double density(double pressure, double temperature) {
        return density(residual.isotherm(temperature, 1)[0], pressure, temperature, false);
    }

    double liquidDensity(double pressure, double temperature) {
        return density(residual.isotherm(temperature, 1)[0], pressure, temperature, true);
    }

    private double density(double[] isotherm, double pressure, double temperature, boolean liquid) {
        double reducing = residual.reducingDensity * molarMass;
        double delta =
                residual.reducedDensity(isotherm, idealDensity(pressure, temperature) / reducing, temperature, liquid);
        if (!(delta > 0)) {
            throw noState(pressure, temperature);
        }
        return delta * reducing;
    }

    /** At a pressure in Pa and a temperature in K. */
    public GasState state(double pressure, double temperature) {
        double[][] isotherm = residual.isotherm(temperature, 3);
        GasState state = state(isotherm, density(isotherm[0], pressure, temperature, false), temperature);
        if (!(state.isochoricHeatCapacity() > 0 && state.isentropicExponent() > 0)) {
            throw noState(pressure, temperature);
        }
        return state;
    }

    /** At a density in kg/m³ and a temperature in K, whether or not that state is stable. */
    public GasState stateAtDensity(double density, double temperature) {
        return state(
                residual.isotherm(Checks.between("temperature", temperature, "K", 1, 3000), 3),
                Checks.positive("gas_density", density, "kg/m3"),
                temperature);
    }

    private GasState state(double[][] isotherm, double density, double temperature) {
        double delta = density / (molarMass * residual.reducingDensity);
        Helmholtz.Sums a = new Helmholtz.Sums();
        residual.sum(isotherm[0], delta, a);
        double z = 1 + a.first;
        double byDensity = 1 + 2 * a.first + a.second;
        residual.sum(isotherm[1], delta, a);
        double byTemperature = z - a.first;
        residual.sum(isotherm[2], delta, a);
        double cv = IdealGas.heatCapacity(x, temperature) - gasConstant * a.value;
        double cp = cv + gasConstant * byTemperature * byTemperature / byDensity;
        return new GasState(
                density / molarMass * gasConstant * temperature * z, density, z, cp / cv * byDensity / z, cv, cp);
    }

    private NoSolutionException noState(double pressure, double temperature) {
        return Problem.about(
                        "",
                        "{} finds no single phase at {} and {}: the mixture is far inside its two-phase region",
                        equation,
                        Amount.of("pressure", pressure, "Pa"),
                        Amount.of("temperature", temperature, "K"))
                .noSolution(NoSolutionException.Reason.UNPHYSICAL);
    }

    /** By Lohrenz, Bray and Clark. */
    @Override
    public double viscosity(double density, double temperature) {
        return Viscosity.ofGas(
                Species.PURE,
                x,
                Checks.positive("gas_density", density, "kg/m3") / molarMass,
                Checks.positive("temperature", temperature, "K"));
    }

    /** At 15 °C and one atmosphere. {@link #state} has the true one. */
    @Override
    public double isentropicExponent() {
        return state(Constants.ATMOSPHERE, 288.15).isentropicExponent();
    }

    @Override
    public Gas at(double pressure, double temperature) {
        GasState state = state(pressure, temperature);
        return Gas.of(pressure, state.density())
                .withViscosity(viscosity(state.density(), temperature))
                .withIsentropicExponent(state.isentropicExponent());
    }

    @Override
    public String accuracy() {
        return "by " + equation + ": density about 0.1 % for natural gas inside its range";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealGas that && composition.equals(that.composition) && equation == that.equation;
    }

    @Override
    public int hashCode() {
        return composition.hashCode();
    }

    @Override
    public String toString() {
        return composition + " by " + equation;
    }
}
