package org.wetgas.flow;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.Optional;
import org.wetgas.closure.FlowRegime;
import org.wetgas.closure.PipeFlow;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.meter.Meter;

/** A meter with known gas and liquid mass rates, in kg/s, flowing through it. A liquid rate of 0 is dry gas. */
public record OperatingPoint(Meter meter, Gas gas, Liquid liquid, double gasMassRate, double liquidMassRate) {
    public OperatingPoint {
        Checks.positive("gas_mass_rate", gasMassRate, "kg/s");
        Checks.notNegative("liquid_mass_rate", liquidMassRate, "kg/s");
        if (liquid.density() <= gas.density()) {
            throw Checks.invalid(
                    "liquid_density",
                    liquid.density(),
                    "kg/m3",
                    "above the gas_density of {}",
                    Amount.of("gas_density", gas.density(), "kg/m3"));
        }
    }

    /** The same meter and fluids at other rates. */
    public OperatingPoint withRates(double gasRate, double liquidRate) {
        return new OperatingPoint(meter, gas, liquid, gasRate, liquidRate);
    }

    /** Whether no liquid flows. */
    public boolean isDry() {
        return liquidMassRate == 0;
    }

    /** The density ratio r = ρ_g/ρ_l. */
    public double densityRatio() {
        return gas.density() / liquid.density();
    }

    /** X = (m_l/m_g) √r. */
    public double lockhartMartinelli() {
        return liquidMassRate / gasMassRate * Math.sqrt(densityRatio());
    }

    /** Fr = j_g/√(gD) · √(ρ_g/(ρ_l − ρ_g)). */
    public double gasFroude() {
        return gasSuperficialVelocity()
                * Math.sqrt(gas.density()
                        / ((liquid.density() - gas.density())
                                * GRAVITY
                                * meter.pipe().diameter()));
    }

    /** The superficial gas velocity j_g in m/s. */
    public double gasSuperficialVelocity() {
        return gasMassRate / (gas.density() * meter.pipe().area());
    }

    /** The superficial liquid velocity j_l in m/s. */
    public double liquidSuperficialVelocity() {
        return liquidMassRate / (liquid.density() * meter.pipe().area());
    }

    /** The gas's share of the mass rate. */
    public double quality() {
        return gasMassRate / (gasMassRate + liquidMassRate);
    }

    /** The gas's share of the volume rate. */
    public double gasVolumeFraction() {
        return gasMassRate / (gasMassRate + liquidMassRate * densityRatio());
    }

    /** The flow in the pipe, with oil and water reduced to one liquid by these laws. */
    public PipeFlow pipeFlow(Inversion inversion, MixtureViscosity viscosity) {
        return pipeFlow(inversion, 0, viscosity);
    }

    /**
     * The same, with the liquid {@link Inversion#waterShare changing over} in a span of WLR.
     *
     * @since 0.3
     */
    public PipeFlow pipeFlow(Inversion inversion, double inversionWidth, MixtureViscosity viscosity) {
        return EquivalentLiquid.flow(this, inversion, inversionWidth, viscosity);
    }

    /**
     * The regime in the pipe, with Odozi's inversion and Brinkman's viscosity; empty if a viscosity or the surface tension
     * is not known.
     */
    public Optional<FlowRegime> flowRegime() {
        return gas.hasViscosity() && (isDry() || liquid.isDescribedInFull())
                ? Optional.of(FlowRegime.of(pipeFlow(Inversion.odozi(), MixtureViscosity.brinkman())))
                : Optional.empty();
    }
}
