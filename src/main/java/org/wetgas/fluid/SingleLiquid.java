package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Checks;

/** One liquid. Correlations need only its density; the flow model needs its viscosity and surface tension too. */
public final class SingleLiquid implements Liquid {
    /** What the liquid is, which sets ISO/TR 11583's H and the height of the film's waves. */
    public enum Kind {
        HYDROCARBON,
        WATER,
        /** The water in wet steam. */
        STEAM_WATER
    }

    private final Kind kind;
    private final double density;
    private final OptionalDouble viscosity;
    private final OptionalDouble surfaceTension;

    private SingleLiquid(Kind kind, double density, OptionalDouble viscosity, OptionalDouble surfaceTension) {
        this.kind = kind;
        this.density = Checks.positive("liquid_density", density, "kg/m3");
        this.viscosity = viscosity;
        this.surfaceTension = surfaceTension;
    }

    /** A liquid of a density in kg/m³. */
    public static SingleLiquid of(Kind kind, double density) {
        return new SingleLiquid(kind, density, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Oil or condensate of a density in kg/m³. */
    public static SingleLiquid oil(double density) {
        return of(Kind.HYDROCARBON, density);
    }

    /** Water of a density in kg/m³. */
    public static SingleLiquid water(double density) {
        return of(Kind.WATER, density);
    }

    /** With a viscosity in Pa s. */
    public SingleLiquid withViscosity(double value) {
        return new SingleLiquid(
                kind, density, OptionalDouble.of(Checks.positive("liquid_viscosity", value, "Pa s")), surfaceTension);
    }

    /** With a surface tension against the gas in N/m. */
    public SingleLiquid withSurfaceTension(double value) {
        return new SingleLiquid(
                kind, density, viscosity, OptionalDouble.of(Checks.positive("surface_tension", value, "N/m")));
    }

    /** What the liquid is. */
    public Kind kind() {
        return kind;
    }

    @Override
    public double density() {
        return density;
    }

    @Override
    public double waterLiquidRatio() {
        return kind == Kind.HYDROCARBON ? 0 : 1;
    }

    /** The viscosity; an {@link InvalidInputException} if none was given. */
    public double viscosity() {
        return Checks.given("liquid_viscosity", viscosity);
    }

    /** The surface tension; an {@link InvalidInputException} if none was given. */
    public double surfaceTension() {
        return Checks.given("surface_tension", surfaceTension);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " of " + brief(density, "kg/m3");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SingleLiquid that
                && Objects.equals(kind, that.kind)
                && Double.compare(density, that.density) == 0
                && Objects.equals(viscosity, that.viscosity)
                && Objects.equals(surfaceTension, that.surfaceTension);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, density, viscosity, surfaceTension);
    }

    boolean hasProperties() {
        return viscosity.isPresent() && surfaceTension.isPresent();
    }
}
