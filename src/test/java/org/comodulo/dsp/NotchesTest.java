package org.comodulo.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.comodulo.recording.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotchesTest {
    @Test
    void aNotchHasHalfGainAtHalfItsWidth() {
        Notches notches = Notches.parse("130, 87.5", 4);
        for (double lineHz : new double[] {87.5, 130}) {
            assertThat(DoubleStream.of(-3, -2, -1, 0, 1, 2, 3)
                            .map(offsetHz -> notches.gainAt(lineHz + offsetHz))
                            .toArray())
                    .containsExactly(new double[] {1, 0.5, 0, 0, 0, 0.5, 1}, within(1e-12));
        }
        assertThat(notches.gainAt(260)).isEqualTo(1);
        assertThat(notches.reachS()).isEqualTo(0.75);
    }

    @Test
    void fiftyOrSixtyIsMainsUnlessTheListHasBoth() {
        assertThat(Notches.parse("60", 2)).isEqualTo(Notches.NONE.withMains(Notch.HZ_60));
        assertThat(Notches.parse("130,50", 2).gainAt(150)).isZero();
        assertThat(Notches.parse("50.0", 2).gainAt(150)).isEqualTo(1);
        assertThat(Notches.parse("40,50,60", 2)).isEqualTo(Notches.NONE.withLinesHz(List.of(40.0, 50.0, 60.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "50", "60,50.0,130.25", "60.0", "0.5,1000"})
    void theTextIsReadBack(String text) {
        assertThat(Notches.parse(text, 2)).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mains | 2 | not a list",
                "130,,260 | 2 | not a list",
                "-5 | 2 | not a list",
                "0 | 2 | above 0 Hz",
                "130 | 0 | notch width",
                "130 | NaN | notch width"
            })
    void whatCannotBeNotchedIsRefused(String text, double widthHz, String cause) {
        assertThatThrownBy(() -> Notches.parse(text, widthHz))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
