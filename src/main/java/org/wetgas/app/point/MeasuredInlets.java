package org.wetgas.app.point;

import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Names;
import org.wetgas.meter.MeasuredInlet;
import org.wetgas.meter.Pipe;

/** A case's {@code [inlet]} table. */
final class MeasuredInlets {
    private MeasuredInlets() {}

    static Pipe addTo(Pipe pipe, InputReader in) {
        MeasuredInlet inlet = MeasuredInlet.NONE;
        if (in.has(Quantity.INLET_ENTRAINED_FRACTION)) {
            inlet = inlet.withEntrainedFraction(in.number(Quantity.INLET_ENTRAINED_FRACTION));
        }
        if (in.has(Quantity.INLET_FILM_THICKNESS)) {
            inlet = inlet.withFilmThickness(in.number(Quantity.INLET_FILM_THICKNESS));
        }
        if (in.has(Quantity.INLET_DROPLET_DIAMETER)) {
            inlet = inlet.withDropletDiameter(in.number(Quantity.INLET_DROPLET_DIAMETER));
        }
        return inlet.equals(MeasuredInlet.NONE) ? pipe : pipe.withInlet(inlet);
    }

    /** Says which were given, and whether the method's uncertainty has grown for that. */
    static void note(InputReader in, OperatingPoint point, boolean grown) {
        MeasuredInlet inlet = point.meter().pipe().inlet();
        if (!inlet.equals(MeasuredInlet.NONE) && !point.isDry()) {
            boolean setsShare = inlet.entrainedFraction().isPresent()
                    || inlet.filmThickness().isPresent();
            if (setsShare && in.has(Quantity.ENTRAINMENT)) {
                in.note("entrainment is replaced by the measured inlet");
            }
            in.note("the inlet is as measured by " + Names.list(inlet.names()) + ", in place of what the laws give"
                    + (grown
                            ? ". The model was fitted without a measured inlet, so the change that it makes to the over-reading is added to the uncertainty"
                            : ""));
        }
    }
}
