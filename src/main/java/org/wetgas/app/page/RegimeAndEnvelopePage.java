package org.wetgas.app.page;

import java.util.Optional;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.ResultField;

/** Where a point lies on the flow-regime map and on its phase envelope. */
public final class RegimeAndEnvelopePage {
    private RegimeAndEnvelopePage() {}

    public static Page of(Calculation calculation) {
        Page page = new Page("Maps");
        boolean known = calculation.results().containsKey(ResultField.FLOW_REGIME)
                && calculation.point().filter(point -> !point.isDry()).isPresent();
        if (known) {
            page.chart(RegimeMap.of(calculation.point().orElseThrow(), calculation.units()));
        }
        Optional<Chart> envelope = FluidPage.envelope(calculation);
        envelope.ifPresent(page::chart);
        if (!known) {
            page.text("The flow-regime map needs wet gas whose viscosities and surface tension are known.");
        }
        return envelope.isPresent()
                ? page
                : page.text("A phase envelope needs a composition of two or more components.");
    }
}
