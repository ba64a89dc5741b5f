package org.wetgas.app.vocabulary;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Constants;

/**
 * What gauge pressures are above, and the contract's base for standard volumes. The SI standard volume is a cubic metre at that base.
 *
 * @param baseTemperature empty if each unit keeps its own: 15 °C for Sm³, and 60 °F for scf
 * @param gas the inputs that say what the gas is, since a normal cubic metre is one of the real gas
 */
public record Site(
        double atmosphere,
        double basePressure,
        OptionalDouble baseTemperature,
        @Nullable Inputs gas) {
    public static final double BASE_TEMPERATURE = 288.15;

    /** In K. It takes in 15 °C. */
    private static final double NEAR_SIXTY_FAHRENHEIT = 0.6;

    /** A crude oil's expansion at 60 °F is this over the square of its density, in kg/m³ and K, by API MPMS 11.1. */
    private static final double OIL_EXPANSION = 613.9723;

    public static Site of(Inputs inputs) {
        return new Site(
                inputs.number(Quantity.ATMOSPHERIC_PRESSURE).orElse(Constants.ATMOSPHERE),
                inputs.number(Quantity.BASE_PRESSURE).orElse(Constants.ATMOSPHERE),
                inputs.number(Quantity.BASE_TEMPERATURE),
                inputs);
    }

    /** The unit as it is here. */
    public Unit apply(Unit unit) {
        double feet = baseTemperature.isPresent() ? Constants.SIXTY_FAHRENHEIT / BASE_TEMPERATURE : 1;
        double factor = switch (unit.basis()) {
            case CUBIC_FEET -> feet;
            case PER_CUBIC_FOOT -> 1 / feet;
            case NORMAL -> normal();
            case PER_NORMAL -> 1 / normal();
            default -> 1;
        };
        return new Unit(
                factor * unit.scale(),
                unit.basis() == Unit.Basis.GAUGE ? atmosphere : unit.offset(),
                unit.basis(),
                unit.name());
    }

    private double normal() {
        double base = baseTemperature.orElse(BASE_TEMPERATURE);
        return base
                / BASE_TEMPERATURE
                * Constants.ATMOSPHERE
                / basePressure
                * (gas == null ? 1 : NormalVolume.ratioOfZ(gas, basePressure, base));
    }

    /** Whether an API gravity, which is at 60 °F, gives another density at the base. */
    public boolean movesApi() {
        return Math.abs(baseTemperature.orElse(BASE_TEMPERATURE) - Constants.SIXTY_FAHRENHEIT) > NEAR_SIXTY_FAHRENHEIT;
    }

    /** An oil's density at the base, from that at 60 °F. */
    public double oilAtBase(double density) {
        double growth = movesApi()
                ? OIL_EXPANSION / (density * density) * (baseTemperature.orElseThrow() - Constants.SIXTY_FAHRENHEIT)
                : 0;
        return density * Math.exp(-growth * (1 + 0.8 * growth));
    }

    /** A value as it is here. */
    public Value apply(Value value) {
        Unit unit = value.unit();
        Unit here = apply(unit);
        return here.equals(unit)
                ? value
                : new Value((value.number() - unit.offset()) * (here.scale() / unit.scale()) + here.offset(), "", here);
    }
}
