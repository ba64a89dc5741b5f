package org.wetgas.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.LogCorrector;
import org.wetgas.metering.Measurement;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Mix;

/** Corrects one meter's rows by {@code physics}, with no surrogate. The Δp has 2 % of noise, and the liquid 5 %. */
public final class Corrections implements DoubleSupplier {
    private final List<Measurement> readings = new ArrayList<>();
    private final List<LiquidAmount> liquids = new ArrayList<>();
    private final BiFunction<Measurement, LiquidAmount, Correction> corrector;

    /** With the warm start for "warm", and otherwise each row alone. */
    public Corrections(String start) {
        FlowModel model = FlowModel.physics();
        corrector = start.equals("warm")
                ? new LogCorrector(model)::correct
                : (reading, liquid) -> Corrector.correct(model, reading, liquid);
        OperatingPoint usual = Mix.POINTS.get(0);
        Random random = new Random(1);
        for (int row = 0; row < 500; row++) {
            double dp = model.reading(usual) * (1 + 0.02 * random.nextGaussian());
            readings.add(new Measurement(usual.meter(), usual.gas(), usual.liquid(), dp));
            liquids.add(LiquidAmount.massRate(usual.liquidMassRate() * (1 + 0.05 * random.nextGaussian())));
        }
    }

    @Override
    public double getAsDouble() {
        for (int row = 0; row < readings.size(); row++) {
            if (!(corrector.apply(readings.get(row), liquids.get(row)).gasMassRate() > 0)) {
                throw new IllegalStateException("no rate");
            }
        }
        return readings.size();
    }
}
