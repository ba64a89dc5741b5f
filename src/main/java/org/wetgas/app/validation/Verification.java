package org.wetgas.app.validation;

import java.util.List;
import java.util.Locale;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.GasFriction;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.model.FlowModel;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.InletState;
import org.wetgas.model.Solver;

/** Is the arithmetic right? Closed forms, worked examples, a separate solver, and the paper's computed figures. */
final class Verification {
    private static final int SOLVER_POINTS = 100;

    private final Scores scores;
    private final PageTable table;

    private Verification(Scores scores, PageTable table) {
        this.table = table;
        this.scores = scores;
    }

    static void add(Page page, Scores scores) {
        page.heading("1. Verification")
                .text("These show that the equations are solved correctly, not that they describe a real meter.");
        Verification checks = new Verification(scores, page.table("Check", "Against", "Relative error", "Bound"));
        checks.closedForms();
        checks.workedExamples();
        checks.solvers();
        checks.jetSolvers();
        checks.lossSolvers();

        checks.paper(page);
    }

    private void check(String name, String what, String against, double error) {
        scores.put(name, Math.abs(error));
        String shown = Math.abs(error) < 1e-9 ? "below 1e-9" : Numbers.rounded(Math.abs(error), 2);
        table.row(what, against, shown, scores.bound(name));
    }

    private void closedForms() {
        FlowModel frictionless =
                FlowModel.wegmove().toBuilder().gasFriction(GasFriction.none()).build();
        double dry = frictionless.predict(Envelope.ceesi(16, 0, 0)).dischargeCoefficient();
        check("frictionless_dry", "Frictionless dry gas", "ISO 5167 with C = 1", dry - 1);
        FlowModel mist = frictionless.toBuilder()
                .entrainment(Entrainment.fixed(1))
                .dropletSize(DropletSize.fixed(1e-7))
                .build();
        OperatingPoint slow = Envelope.ceesi(0.5, 0.02, 0);
        double homogeneous = Correlations.named("homogeneous").predict(slow).overReading();
        double error = mist.predict(slow).overReading() / homogeneous - 1;
        check("homogeneous_limit", "Vanishing droplets, no film", "the homogeneous model", error);
    }

    private void workedExamples() {
        Method iso = Correlations.named("iso-11583");
        Venturi meter = Venturi.of(Pipe.of(0.1), 0.6);
        Gas gas = Gas.of(60e5, 50);
        Measurement oil = new Measurement(meter, gas, SingleLiquid.oil(800), 50e3);
        Measurement water = new Measurement(meter, gas, SingleLiquid.water(1000), 50e3);
        double first = Corrector.correct(iso, oil, LiquidAmount.massRatio(0.5)).gasMassRate();
        double second =
                Corrector.correct(iso, water, LiquidAmount.pressureLoss(12.5e3)).gasMassRate();
        check("iso_example_1", "Gas rate, liquid known", "ISO/TR 11583 example 1", first / 5.31926 - 1);
        check("iso_example_2", "Gas rate, from pressure loss", "ISO/TR 11583 example 2", second / 6.38197 - 1);
    }

    private void solvers() {
        for (Solver solver : Solver.values()) {
            FlowModel model = FlowModel.wegmove().toBuilder().solver(solver).build();
            String name = solver.name().toLowerCase(Locale.ROOT);
            double worst = ReferenceRow.packaged("wegmove-cross-check.csv").stream()
                    .mapToDouble(row ->
                            Math.abs(model.reading(crossCheckPoint(row)) / row.number("expected_predicted_dp") - 1))
                    .max()
                    .orElseThrow();
            check("cross_check_" + name, "wegmove's dp, " + name + " solver", "a separate solver, 8 points", worst);
        }
        for (FlowModel fast : Scorecard.MODELS) {
            double worst = worstOfFast(fast, List.of(Envelope.ISO, Envelope.GRAHAM, Envelope.PAN));
            String name = fast.info().name();
            String against = "the reference, " + 3 * SOLVER_POINTS + " points";
            if (Scorecard.SHOWN.contains(fast)) {
                check("solvers_" + name, name + "'s dp, fast solver", against, worst);
            } else {
                scores.put("solvers_" + name, worst);
            }
        }
    }

    private void jetSolvers() {
        String against = "the reference, " + 3 * SOLVER_POINTS + " points";
        check(
                "solvers_jets",
                "physics's dp on an orifice and a cone, fast solver",
                against,
                worstOfFast(FlowModel.physics(), Envelope.JETS));
    }

    private static double worstOfFast(FlowModel fast, List<Envelope> envelopes) {
        FlowModel reference = fast.toBuilder().solver(Solver.REFERENCE).build();
        return envelopes.stream()
                .flatMap(envelope -> envelope.sample(SOLVER_POINTS, FitScores.SEED).stream())
                .mapToDouble(point -> Math.abs(fast.reading(point) / reference.reading(point) - 1))
                .max()
                .orElseThrow();
    }

    private void lossSolvers() {
        FlowModel reference =
                FlowModel.physics().toBuilder().solver(Solver.REFERENCE).build();
        double worst = LossScores.sample(SOLVER_POINTS, FitScores.SEED, LossScores.BORES).stream()
                .mapToDouble(point ->
                        Math.abs(LossScores.ratio(FlowModel.physics(), point) - LossScores.ratio(reference, point)))
                .max()
                .orElseThrow();
        String against = "the reference, " + SOLVER_POINTS + " points";
        check("solvers_loss", "physics's loss as a share of dp, fast solver", against, worst);
    }

    static OperatingPoint crossCheckPoint(ReferenceRow row) {
        Venturi meter = Venturi.of(row.pipe(), row.number("beta"));
        Gas gas = row.gas().withIsentropicExponent(row.number("isentropic_exponent"));
        Liquid liquid = new OilAndWater(
                row.liquid(SingleLiquid.Kind.HYDROCARBON, "oil", "oil_surface_tension"),
                row.liquid(SingleLiquid.Kind.WATER, "water", "water_surface_tension"),
                row.number("wlr"));
        return new OperatingPoint(meter, gas, liquid, row.number("gas_mass_rate"), row.number("liquid_mass_rate"));
    }

    private void paper(Page page) {
        InletState mist =
                FlowModel.wegmove().predict(Envelope.ceesi(8.6, 0.26, 0.5)).inlet();
        FlowPrediction film = FlowModel.wegmove().predict(Envelope.ceesi(8.6, 0.26, 0.7));
        InletState inlet = film.inlet();
        page.text(
                "The figures that Gajan et al. (2013) computed for the CEESI test, against wegmove's. Their 50 um of film after atomisation is left out: a loss of 6 % cannot give it from 62 um.");
        PageTable rows = page.table("Figure", "Paper", "wegmove");
        figure(rows, "mist_film", "WLR 50 %: film [um]", 0, 1e6 * mist.filmThickness());
        figure(rows, "mist_droplets", "WLR 50 %: droplets [um]", 100, 1e6 * mist.dropletDiameter());
        figure(rows, "droplets", "WLR 70 %: droplets [um]", 450, 1e6 * inlet.dropletDiameter());
        figure(rows, "inlet_film", "Film at the inlet [um]", 125, 1e6 * inlet.filmThickness());
        figure(
                rows,
                "convergent_film",
                "Film at the convergent's end [um]",
                62,
                1e6 * film.convergentEndFilmThickness());
        figure(rows, "atomised_share", "Share atomised [%]", 6, 100 * film.atomisedFraction());
        figure(rows, "atomised_droplets", "Atomised droplets [um]", 135, 1e6 * film.atomisedDropletDiameter());
    }

    private void figure(PageTable rows, String name, String what, double published, double ours) {
        scores.put("paper_" + name, Math.abs(published == 0 ? ours : ours / published - 1));
        rows.row(what, published, Numbers.rounded(ours, 3));
    }
}
