package org.etcslog.analyzer.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.SplittableRandom;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A letter is a second. In the inputs a symbol is off (0), on (1) or unknown (.). In the result it is seen (N, Y), only
 * assumed from the video (n, y), taken from the other files (0, 1) or unknown.
 */
class FilmOverlayTest {
    private static final int FILM_ROWS = 1000;

    private static Signal<Boolean> signal(String seconds, int rows, Origin origin) {
        Signal.Builder<Boolean> signal = new Signal.Builder<>(Coverage.ALWAYS);
        for (int i = 0; i <= seconds.length(); i++) {
            if (i == seconds.length() || seconds.charAt(i) == '.') {
                signal.unknown(1000L * i);
            } else {
                signal.set(1000L * i, seconds.charAt(i) == '1', rows + i, origin);
            }
        }
        return signal.build();
    }

    private static String laid(String seen, String expected, Origin origin) {
        Signal<Boolean> result = new FilmOverlay<>(
                        signal(seen, FILM_ROWS, Origin.RECORDED),
                        signal(expected, 0, origin),
                        Objects::equals,
                        2_300,
                        time -> time < 1000L * seen.length())
                .signal();
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < expected.length(); i++) {
            Sample<Boolean> at = result.at(1000L * i);
            letters.append(
                    at == null
                            ? '.'
                            : (at.row() < FILM_ROWS ? "01" : at.origin() == Origin.ASSUMED ? "ny" : "NY")
                                    .charAt(at.value() ? 1 : 0));
        }
        return letters.toString();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "both agree,                         000111111, 000111111, INFERRED, NNNYYYYYY",
        "the display lags,                   000011111, 000111111, INFERRED, NNNYYYYYY",
        "the film is a little early,         001111111, 000111111, RECORDED, NNNYYYYYY",
        "the display is late,                000000011, 000111111, RECORDED, NNNNNNNYY",
        "it never shows it,                  000000000, 000111111, RECORDED, NNNNNNNNN",
        "a hand hides that it never does,    00..000.0, 000111111, RECORDED, NN0.NNN.N",
        "nor does the film's end help,       0000000,   000111111, INFERRED, NNNNNNN..",
        "a hand passes,                      00011..11, 000111111, INFERRED, NNNYY11YY",
        "a brief false symbol,               000100000, 000000000, RECORDED, NNNyNNNNN",
        "blind from the change on,           000......, 000111111, INFERRED, NNN......",
        "blind with a record of the display, 000......, 000111111, RECORDED, NNN111111",
        "the film had ended,                 000,       000111111, INFERRED, NNN111111",
        "never read,                         ........., 000111111, INFERRED, 000111111",
        "nothing else is known,              000100000, ........., INFERRED, NNNyNNNNN"
    })
    void theVideoDecidesOnlyWhatLasts(String name, String seen, String expected, Origin origin, String result) {
        assertThat(laid(seen, expected, origin)).isEqualTo(result);
    }

    @Test
    void howeverMuchIsHiddenAGoodDisplayIsNeverSurelyWrong() {
        SplittableRandom random = new SplittableRandom(15);
        for (int trial = 0; trial < 2_000; trial++) {
            StringBuilder expected = new StringBuilder();
            for (int part = 0; expected.length() < 30; part++) {
                expected.append(Integer.toString(part % 2).repeat(random.nextInt(1, 9)));
            }
            int lag = random.nextInt(2);
            double hidden = random.nextDouble();
            StringBuilder seen = new StringBuilder();
            for (int i = 0; i < expected.length(); i++) {
                seen.append(random.nextDouble() < hidden ? '.' : expected.charAt(Math.max(0, i - lag)));
            }

            String result = laid(seen.toString(), expected.toString(), Origin.INFERRED);

            for (int i = 0; i < result.length(); i++) {
                assertThat(result.charAt(i))
                        .as("%s over %s gave %s", seen, expected, result)
                        .isNotEqualTo(expected.charAt(i) == '1' ? 'N' : 'Y');
            }
        }
    }
}
