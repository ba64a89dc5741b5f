package org.wetgas.model.evidence;

import java.util.OptionalDouble;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;

/** All that a prediction's warnings and uncertainty need to know of the flow at its point. */
public interface PredictionSummary {
    /** One thing that is changed, to see what it does to the over-reading. */
    enum Change {
        /** A disturbance before the straight run has thrown all the liquid on the wall. */
        FROM_FILM,
        /** It has turned it all to mist. */
        FROM_MIST,
        INVERTING_EARLIER,
        INVERTING_LATER,
        /** The inlet is that of the laws, in place of a measured one. */
        UNMEASURED_INLET
    }

    OperatingPoint point();

    PipeFlow flow();

    double reading();

    double overReading();

    /** The dry-gas C. */
    double coefficient();

    OptionalDouble loss();

    /** Whether the film covers only part of the wall. */
    boolean isLayer();

    /** The share of the pipe that the film fills at the inlet. */
    double filmHoldup();

    /** That film's weight along the pipe, over the wall's drag on it. */
    double filmWeightOverDrag();

    /**
     * The over-reading after a change, over the point's own.
     *
     * @throws NoSolutionException if the changed flow has none
     */
    double overReadingRatio(Change change);

    /** Whether the laws and constants that were fitted give the same Δp. */
    boolean readsAsFitted();

    /** Whether they give the same loss. */
    boolean losesAsFitted();
}
