package org.wetgas.bench;

import java.nio.file.Path;
import org.wetgas.cases.Case;

/** What benchmarks/python.py does from Python, done in Java. It calls this in the same process. */
public final class CaseLoop {
    private CaseLoop() {}

    /** The sum of the over-readings at so many water-liquid ratios. */
    public static double predict(String file, int count) {
        Case meter = Case.read(Path.of(file));
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += meter.with("wlr", (double) i / count).predict().number("over_reading");
        }
        return sum;
    }
}
