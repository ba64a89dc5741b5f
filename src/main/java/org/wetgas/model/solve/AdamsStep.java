package org.wetgas.model.solve;

import static org.wetgas.model.solve.Balances.ATOMISED;
import static org.wetgas.model.solve.Balances.DROPLETS;
import static org.wetgas.model.solve.Balances.DROPLET_REMAINDER;
import static org.wetgas.model.solve.Balances.FILM;
import static org.wetgas.model.solve.Balances.FILM_RATE;
import static org.wetgas.model.solve.Balances.FILM_REMAINDER;
import static org.wetgas.model.solve.Balances.FRICTION;
import static org.wetgas.model.solve.Balances.GAS_REMAINDER;
import static org.wetgas.model.solve.Balances.HEAD;
import static org.wetgas.model.solve.Balances.SIZE;

import org.wetgas.NoSolutionException;
import org.wetgas.meter.contour.Segment;

/**
 * The steps across a segment, by an exponential Adams method. A step extrapolates the last four slopes, evaluates the balances
 * once at its end, and corrects by that slope, which gives order five. The first three steps of a segment have fewer slopes,
 * and a lower order. A step may be any number of relaxation lengths long, and allocates nothing.
 */
final class AdamsStep {
    static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    // How much each correction counts, where the droplets' counts once. An error in the film lasts longer than theirs,
    // one in the atomised droplets less long, and one in a term of Δp is never forgotten.
    private static final double OF_FILM = 3;

    private static final double OF_ATOMISED = 0.4;
    private static final double OF_TERMS = 10;

    /** A speed's relative correction counts for this share of itself, however little liquid there is. That keeps the steps stable. */
    private static final double OF_ANY_SPEED = 0.02;

    /** A film that is off its balance by less than this share of its speed settles as if its forces were linear. */
    private static final double SMALL_KICK = 0.4;

    // How many times more closely than its own doubling length the coordinate follows a start from rest.
    private static final double ATOMISED_START = 5;
    private static final double FED_FILM_START = 30;

    /** The unknowns at which the balances are evaluated. */
    private final double[] predicted = new double[SIZE];

    private final Stiffness rates = new Stiffness();
    private final StepHistory history = new StepHistory();
    private final double[] slopes = new double[SIZE];
    private final StiffUnknown film = new StiffUnknown();
    private final StiffUnknown droplets = new StiffUnknown();
    private final StiffUnknown atomised = new StiffUnknown();
    private final Unknown filmRate = new Unknown();
    private final Unknown gasTerm = new Unknown();
    private final Unknown dropletTerm = new Unknown();
    private final Unknown filmTerm = new Unknown();
    private final Unknown friction = new Unknown();
    private final Unknown head = new Unknown();
    private Coordinate along = new Coordinate(1, 0, 0);

    // Which of the unknowns change along this segment.
    private boolean torn;
    private boolean tapered;
    private boolean tilted;

    // At the newest place: dz/dt, and the relaxation rates in 1/m.
    private double stretch;
    private double filmRelaxation;
    private double dropletRelaxation;
    private double atomisedRelaxation;

    /** dz/dt at the end of the step that is being tried. */
    private double nextStretch;

    /** Starts a length of a segment from these unknowns, whose section the balances have just worked out. */
    Coordinate start(Segment segment, double length, Balances balances, double[] y) {
        torn = balances.hasAtomised();
        tapered = !balances.isStraight();
        tilted = balances.gravity != 0;
        System.arraycopy(y, 0, predicted, 0, SIZE);
        balances.slopes(slopes);
        rates.measureShear(balances);
        rates.measure(balances, slopes);
        along = Coordinate.along(segment, length, growthFromRest(balances.section, y));
        nextStretch = along.stretch(0);
        film.start(y[FILM], nextStretch * slopes[FILM]);
        droplets.start(y[DROPLETS], nextStretch * slopes[DROPLETS]);
        atomised.start(y[ATOMISED], nextStretch * slopes[ATOMISED]);
        filmRate.start(y[FILM_RATE], nextStretch * slopes[FILM_RATE]);
        gasTerm.start(y[GAS_REMAINDER], nextStretch * slopes[GAS_REMAINDER]);
        dropletTerm.start(y[DROPLET_REMAINDER], nextStretch * slopes[DROPLET_REMAINDER]);
        filmTerm.start(y[FILM_REMAINDER], nextStretch * slopes[FILM_REMAINDER]);
        friction.start(y[FRICTION], nextStretch * slopes[FRICTION]);
        head.start(y[HEAD], nextStretch * slopes[HEAD]);
        history.clear();
        keepRates();
        return along;
    }

    /**
     * One over the length in which something doubles that starts from almost nothing: the square of the atomised droplets'
     * speed, or a film that the droplets feed.
     */
    private double growthFromRest(SectionState s, double[] y) {
        return (torn ? ATOMISED_START * Math.abs(slopes[ATOMISED]) / y[ATOMISED] : 0)
                + (s.deposition > 0 ? FED_FILM_START * s.deposition / s.filmRate : 0);
    }

    /**
     * How many times over its first slope would change the film's speed along the segment, beyond what its relaxation soon ends.
     * That is large only for a viscous trace that meets a steep wall.
     */
    double filmKick() {
        return Math.max(0, Math.abs(film.f0) / film.value - SMALL_KICK * filmRelaxation * stretch);
    }

    /** Extrapolates by {@code h} from the newest place, which is at {@code t}, into {@link #predicted}. */
    private void predict(double t, double h) {
        StepHistory at = history;
        at.prepare(h);
        nextStretch = along.stretch(t + h);
        double mean = 0.5 * (stretch + nextStretch);
        double slowing = at.taken == 0 ? expect(h, mean) : 1;
        predicted[FILM] = film.predict(at, filmRelaxation * mean);
        predicted[DROPLETS] = droplets.predict(at, dropletRelaxation * mean);
        if (torn) {
            predicted[ATOMISED] = atomised.predict(at, atomisedRelaxation * slowing * mean);
        }
        predicted[FRICTION] = friction.predict(at);
        if (tapered) {
            predicted[FILM_RATE] = filmRate.predict(at);
            predicted[GAS_REMAINDER] = gasTerm.predict(at);
            predicted[DROPLET_REMAINDER] = dropletTerm.predict(at);
            predicted[FILM_REMAINDER] = filmTerm.predict(at);
        }
        if (tilted) {
            predicted[HEAD] = head.predict(at);
        }
    }

    /**
     * The first step takes each slope to stay the same for each metre. For an unknown that settles within the step, the slope's
     * mean over it serves. Returns how far the atomised droplets' relaxation falls as they speed up.
     */
    private double expect(double h, double mean) {
        double growth = (nextStretch / stretch - 1) / h;
        double slowing = stretch / mean;
        // New droplets pull hardest at their start, and the pressure passes that on to the film.
        film.expect(torn ? 0 : growth * unsettled(filmRelaxation * mean * h));
        droplets.expect(growth * unsettled(dropletRelaxation * mean * h));
        atomised.expect(growth * unsettled(atomisedRelaxation * stretch * h));
        filmRate.expect(growth);
        gasTerm.expect(growth);
        dropletTerm.expect(growth);
        filmTerm.expect(growth);
        friction.expect(growth);
        head.expect(growth);
        return slowing;
    }

    private static double unsettled(double lengths) {
        return 0.5 + 1 / (2 + lengths);
    }

    /**
     * Tries a step of length {@code h} from the newest place, which is at {@code t}. Returns the square of its correction, as
     * a share of Δp, or infinity if no flow has the state that it led to.
     */
    double attempt(Balances balances, double t, double h) {
        predict(t, h);
        double expected = film.nextSlope / nextStretch;
        if (!balances.evaluate(along.position(t + h), predicted)) {
            return IMPOSSIBLE;
        }
        // A quick film that is a little off its balance has a wild slope, which the droplets must not feel.
        SectionState s = balances.section;
        double filmSlope = s.filmSlope * s.slowDown * nextStretch;
        s.filmSlope += film.settled() * (expected * s.speedUp - s.filmSlope);
        balances.slopes(slopes);
        rates.measure(balances, slopes);

        double filmGain = film.correct(filmSlope, rates.film * nextStretch);
        double dropletGain = droplets.correct(slopes[DROPLETS] * nextStretch, rates.droplets * nextStretch);
        double atomisedGain = torn ? atomised.correct(slopes[ATOMISED] * nextStretch, rates.atomised * nextStretch) : 0;
        if (!(film.next > 0 && droplets.next > 0 && atomised.next > 0)) {
            balances.fault = NoSolutionException.Reason.STALLED;
            return IMPOSSIBLE;
        }
        rates.moveTerms(balances, filmGain * s.speedUp, dropletGain, slopes);
        return squaredError(balances, h * nextStretch, filmGain, dropletGain, atomisedGain);
    }

    private double correctTerms() {
        StepHistory at = history;
        double sum = friction.correct(at, slopes[FRICTION] * nextStretch);
        if (tapered) {
            sum += gasTerm.correct(at, slopes[GAS_REMAINDER] * nextStretch)
                    + dropletTerm.correct(at, slopes[DROPLET_REMAINDER] * nextStretch)
                    + filmTerm.correct(at, slopes[FILM_REMAINDER] * nextStretch);
        }
        return tilted ? sum + head.correct(at, slopes[HEAD] * nextStretch) : sum;
    }

    /**
     * Corrects the other unknowns, and sums what each correction is worth in Pa. A share of a part's speed is worth that share of
     * its momentum, of the room that it takes from the gas, and for the film of its drag over the step.
     */
    private double squaredError(
            Balances balances, double length, double filmGain, double dropletGain, double atomisedGain) {
        SectionState s = balances.section;
        double filmShare = filmGain * (s.perFilmVelocity * s.speedUp);
        double dropletShare = dropletGain * s.perDropletVelocity;
        double atomisedShare = atomisedGain * (0.5 * s.perAtomisedVelocity * s.perAtomisedVelocity);
        double room = balances.gasRate * s.gasVelocity * s.perGasArea;
        double ofFilm =
                OF_FILM * filmShare * (s.filmRate * s.filmVelocity + 2 * s.onWetWall * length + 2 * s.filmArea * room);
        double ofDroplets = dropletShare * (s.dropletRate * s.dropletVelocity + s.dropletArea * room);
        double ofAtomised = OF_ATOMISED * atomisedShare * (s.atomisedRate * s.atomisedVelocity + s.atomisedArea * room);
        double rateGain = tapered ? filmRate.correct(history, slopes[FILM_RATE] * nextStretch) : 0;
        double ofRate = OF_FILM * rateGain * (s.dropletVelocity - s.filmVelocity);
        double ofTerms = OF_TERMS * correctTerms() * balances.errorWeight;
        double perForce = s.perArea * balances.errorWeight;
        return perForce
                        * perForce
                        * ((ofFilm * ofFilm + ofDroplets * ofDroplets) + (ofAtomised * ofAtomised + ofRate * ofRate))
                + OF_ANY_SPEED
                        * OF_ANY_SPEED
                        * (filmShare * filmShare + dropletShare * dropletShare + atomisedShare * atomisedShare)
                + ofTerms * ofTerms;
    }

    /** Makes the end of the last step tried the newest place. */
    void accept() {
        StepHistory at = history;
        film.accept(at);
        droplets.accept(at);
        if (torn) {
            atomised.accept(at);
        }
        friction.accept(at);
        if (tapered) {
            filmRate.accept(at);
            gasTerm.accept(at);
            dropletTerm.accept(at);
            filmTerm.accept(at);
        }
        if (tilted) {
            head.accept(at);
        }
        at.accept();
        keepRates();
    }

    /** The unknowns at the end of the last step tried. */
    void copyTo(double[] y) {
        y[FILM] = film.next;
        y[DROPLETS] = droplets.next;
        y[ATOMISED] = atomised.next;
        y[FILM_RATE] = filmRate.next;
        y[GAS_REMAINDER] = gasTerm.next;
        y[DROPLET_REMAINDER] = dropletTerm.next;
        y[FILM_REMAINDER] = filmTerm.next;
        y[FRICTION] = friction.next;
        y[HEAD] = head.next;
    }

    private void keepRates() {
        stretch = nextStretch;
        filmRelaxation = rates.film;
        dropletRelaxation = rates.droplets;
        atomisedRelaxation = rates.atomised;
    }
}
