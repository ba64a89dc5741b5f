package org.wetgas.model.solve;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Internals;
import org.wetgas.model.FlowModel;
import org.wetgas.model.InletState;

/** Balances to try things on. */
final class Sections {
    private Sections() {}

    /** Those of a point, started from its developed inlet, which goes into {@code y}. */
    static Balances started(FlowModel model, OperatingPoint point, double[] y) {
        SectionState section = new SectionState(point);
        Closures closures = Internals.of(model).closures(section);
        section.mix(closures);
        Balances balances = new Balances(section, closures);
        balances.start(inlet(model, point), y);
        return balances;
    }

    static March.Inlet inlet(FlowModel model, OperatingPoint point) {
        InletState inlet = model.inlet(point);
        double rate = point.liquidMassRate();
        return new March.Inlet(
                rate,
                (1 - inlet.entrainedFraction()) * rate,
                inlet.filmHoldup(),
                inlet.wettedShare(),
                inlet.dropletDiameter(),
                0);
    }
}
