package org.wetgas.closure.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wetgas.Points;
import org.wetgas.closure.Law;
import org.wetgas.closure.LocalFlow;
import org.wetgas.model.solve.Closures;
import org.wetgas.model.solve.SectionState;

class ScriptLawTest {
    /** Each interface is called with 1, 2, 3 and so on for its numbers. */
    @Test
    void everyClosureHandsOverItsNumbersInOrderAndThenTheConstants() throws Exception {
        LocalFlow flow =
                new SectionState(Points.at(Points.venturi(0.1, 0.6, 0), Points.nitrogen(50e5), Points.OIL, 3, 0.1));
        for (String closure : Closures.KEYS) {
            List<Double> seen = new ArrayList<>();
            Law law = ScriptLaw.of(
                    closure, "scripted", "a test", List.of(new Law.Constant("k", 7, 0, 10)), (numbers, local) -> {
                        Arrays.stream(numbers).forEach(seen::add);
                        return local.gasMassRate();
                    });
            Object made = law.make(Map.of("k", 9.0), flow);
            java.lang.reflect.Method asked = Stream.of(
                            made.getClass().getInterfaces()[0].getMethods())
                    .filter(method -> java.lang.reflect.Modifier.isAbstract(method.getModifiers()))
                    .findFirst()
                    .orElseThrow();
            List<Object> given = new ArrayList<>();
            List<Double> numbers = new ArrayList<>();
            for (Class<?> type : asked.getParameterTypes()) {
                if (type == double.class) {
                    numbers.add(numbers.size() + 1.0);
                }
                given.add(type == double.class ? (Object) (double) numbers.size() : null);
            }

            assertThat(law.closure()).isEqualTo(closure);
            assertThat(ScriptLaw.arguments(closure)).hasSameSizeAs(numbers);
            assertThat(asked.invoke(made, given.toArray())).isEqualTo(flow.gasMassRate());
            numbers.add(9.0);
            assertThat(seen).as(closure).isEqualTo(numbers);
        }
        assertThatThrownBy(() -> ScriptLaw.arguments("entrainmnet")).hasMessageContaining("did you mean entrainment?");
    }
}
