package org.wetgas.app.vocabulary;

import java.util.OptionalDouble;
import org.wetgas.internal.Constants;

/**
 * What gauge pressures are above, and the contract's base for standard volumes. The SI standard volume is a cubic metre at that base.
 *
 * @param baseTemperature empty if each unit keeps its own: 15 °C for Sm³, and 60 °F for scf
 */
public record Site(double atmosphere, double basePressure, OptionalDouble baseTemperature) {
    public static final double BASE_TEMPERATURE = 288.15;

    public static Site of(Inputs inputs) {
        return new Site(
                inputs.number(Quantity.ATMOSPHERIC_PRESSURE).orElse(Constants.ATMOSPHERE),
                inputs.number(Quantity.BASE_PRESSURE).orElse(Constants.ATMOSPHERE),
                inputs.number(Quantity.BASE_TEMPERATURE));
    }

    /** The unit as it is here. */
    public Unit apply(Unit unit) {
        double feet = baseTemperature.isPresent() ? Constants.SIXTY_FAHRENHEIT / BASE_TEMPERATURE : 1;
        double normal =
                baseTemperature.orElse(BASE_TEMPERATURE) / BASE_TEMPERATURE * Constants.ATMOSPHERE / basePressure;
        double factor = switch (unit.basis()) {
            case CUBIC_FEET -> feet;
            case PER_CUBIC_FOOT -> 1 / feet;
            case NORMAL -> normal;
            case PER_NORMAL -> 1 / normal;
            default -> 1;
        };
        return new Unit(
                factor * unit.scale(),
                unit.basis() == Unit.Basis.GAUGE ? atmosphere : unit.offset(),
                unit.basis(),
                unit.name());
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
