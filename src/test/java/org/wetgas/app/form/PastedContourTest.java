package org.wetgas.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.vocabulary.ContourText;

class PastedContourTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0\t101.6\n127\t50.8",
                "Distance in pipe\tBore\n0\t101.6\n127\t50.8",
                "Position (in)\tBore (in)\r\n0\t4\r\n5\t2\r\n",
                "x\tD\nm\tmm\n0\t101,6\n0,127\t50,8",
                "Diameter in cm;Distance in mm\n10,16;0\n5,08;127",
                "z [mm]\tRadius [in]\n0\t2\n127\t1",
                "z_mm,r_mm\n0,50.8\n127,25.4",
                "All in inches\n0 4\n5 2",
                "0 mm, 4 in\n127 mm, 2 in"
            })
    void oneContourIsReadHoweverItIsLaidOut(String pasted) {
        double[][] points = ContourText.points(PastedContour.of(pasted, "mm").text());
        assertThat(points).hasDimensions(2, 2);
        assertThat(new double[] {points[0][0], points[0][1], points[1][0], points[1][1]})
                .usingComparatorWithPrecision(1e-12)
                .containsExactly(0, 0.1016, 0.127, 0.0508);
    }

    @Test
    void aUnitThatIsGuessedIsNamed() {
        assertThat(PastedContour.of("z (m)\tBore\n0\t100\n1\t60", "mm").told())
                .contains("without a unit are taken as mm");
        assertThat(PastedContour.of("z (m)\tBore\n0\t4 in\n1\t2 in", "mm").told())
                .doesNotContain("without a unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0\t100",
                "z (milimetres)\tBore (mm)\n0\t100\n50\t60",
                "1\t0\t100\n2\t50\t60",
                "0\t100\n1,200\t60",
                "0\t100\nthroat\n50\t60",
                "0\t100\n50\twide"
            })
    void whatCouldBeMisreadIsRefused(String pasted) {
        assertThatThrownBy(() -> PastedContour.of(pasted, "mm")).hasMessageStartingWith("the contour was not used");
    }
}
