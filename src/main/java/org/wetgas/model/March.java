package org.wetgas.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Checks;
import org.wetgas.meter.Venturi;

/** One pass from the upstream tap to the throat tap: the pipe, the convergent, atomisation, and the throat. */
final class March {
    private final OperatingPoint point;
    private final Closures closures;
    private final Integrator integrator;
    private final @Nullable List<ProfilePoint> profile;
    private final InletState inlet;
    private final Balances balances;
    private final double impaction;
    private final double[] y = new double[Balances.SIZE];
    private final double[] slopes = new double[Balances.SIZE];

    March(OperatingPoint point, Closures closures, Integrator integrator, @Nullable List<ProfilePoint> profile) {
        this.point = point;
        this.closures = closures;
        this.integrator = integrator;
        this.profile = profile;
        inlet = InletBalance.solve(point, closures);
        impaction = inlet.dropletDiameter() > 0
                ? Checks.between("impaction", closures.impaction().efficiency(stokesNumber()), "", 0, 1)
                : 0;
        double filmShare = 1 - inlet.entrainedFraction();
        double holdup = inlet.filmHoldup();
        if (filmShare == 0 && impaction > InletBalance.LEAST_FILM_SHARE) {
            // Droplets that hit a dry wall need a film to join: the least that counts as one.
            filmShare = InletBalance.LEAST_FILM_SHARE;
            PipeFlow flow = inlet.flow();
            double thickness = InletBalance.thickness(
                            flow, closures, point.meter().pipe().roughness(), inlet.wettedShare(), filmShare)
                    / flow.diameter();
            holdup = 4 * thickness * (1 - thickness);
        }
        balances = new Balances(point, inlet, closures, filmShare * point.liquidMassRate(), holdup, y);
    }

    Passage through(Venturi venturi) {
        double bore = venturi.pipe().diameter();
        double throat = venturi.throatDiameter();
        double pipeLength = venturi.upstreamTapDistance();
        cross(new Stretch(Stretch.Kind.PIPE, 0, pipeLength, bore, bore), 0);
        cross(
                new Stretch(Stretch.Kind.CONVERGENT, pipeLength, venturi.convergentLength(), bore, throat),
                y[Balances.FILM_RATE] > 0 ? impaction : 0);
        Section section = balances.section;
        double thickness = section.filmThickness;
        double share = atomisedShare(throat);
        double size = 0;
        if (share > 0) {
            PipeFlow flow = inlet.flow();
            double concentration =
                    (point.liquidMassRate() - y[Balances.FILM_RATE]) / point.gasMassRate() * point.densityRatio();
            size = Checks.positive(
                    "droplet_size",
                    closures.dropletSize()
                            .diameter(flow, throat, section.gasDensity, section.gasVelocity, concentration),
                    "m");
            balances.atomise(y, share, size);
        }
        cross(
                new Stretch(
                        Stretch.Kind.THROAT,
                        pipeLength + venturi.convergentLength(),
                        venturi.throatTapDistance(),
                        throat,
                        throat),
                0);
        return new Passage(inlet, thickness, share, size, balances.terms(y));
    }

    private double atomisedShare(double throat) {
        double filmRate = y[Balances.FILM_RATE];
        if (filmRate == 0) {
            return 0;
        }
        double velocity = filmRate / (inlet.flow().liquidDensity() * Math.PI / 4 * throat * throat);
        return Checks.between(
                "atomisation",
                closures.atomisation().fraction(inlet.flow(), throat, velocity, balances.section.interfacialShear),
                "",
                0,
                1);
    }

    /** The inlet droplets' response time, at a slip of a fifth of the gas's speed, over the time to pass a diameter. */
    private double stokesNumber() {
        PipeFlow flow = inlet.flow();
        double size = inlet.dropletDiameter();
        double drag =
                closures.drag().overStokes(0.2 * flow.gasDensity() * flow.gasVelocity() * size / flow.gasViscosity());
        return flow.liquidDensity()
                * size
                * size
                / (18 * flow.gasViscosity() * drag)
                * flow.gasVelocity()
                / flow.diameter();
    }

    /** Crosses a stretch, and leaves the section at its end worked out if anything is read from it. */
    private void cross(Stretch stretch, double impactionEfficiency) {
        balances.enter(stretch, impactionEfficiency);
        if (profile != null && (profile.isEmpty() || balances.hasAtomised())) {
            settle(stretch, 0);
        }
        if (stretch.length() > 0) {
            integrator.cross(stretch, balances, y, profile);
        }
        if (profile != null || stretch.kind() != Stretch.Kind.PIPE) {
            settle(stretch, stretch.length());
        }
    }

    private void settle(Stretch stretch, double z) {
        if (!balances.evaluate(z, y, slopes, true)) {
            throw stretch.failure(balances.fault, z);
        }
        if (profile != null) {
            profile.add(balances.point(stretch.start() + z, y));
        }
    }
}
