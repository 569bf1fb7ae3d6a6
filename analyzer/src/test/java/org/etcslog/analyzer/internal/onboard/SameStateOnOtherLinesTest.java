package org.etcslog.analyzer.internal.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.OnboardState;
import org.etcslog.analyzer.OnboardStates;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.LineOption;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The player knows nothing of the model, so a line that only says the same in other words must give the same state. */
class SameStateOnOtherLinesTest {
    @TempDir
    Path folder;

    private List<OnboardState> states(String scenario, LineOption... line) {
        SampleOptions options = SampleOptions.defaults()
                .withLayout("3.3.0")
                .withOutputs(SampleOptions.Output.JRU)
                .withLine(line);
        List<Path> files = Samples.write(
                        Samples.scenario(scenario).good(), folder.resolve("line" + line.length), options)
                .recordings();
        List<OnboardState> states = new ArrayList<>();
        try (Timeline timeline = Decoder.load(files, DecodeOptions.defaults().withThreads(1))) {
            OnboardStates.of(timeline).eachSecond(null, null, states::add);
        }
        return states;
    }

    @ParameterizedTest
    @ValueSource(strings = {"PLK-3.1.1", "PLK-3.4.1", "PLK-3.5.1", "BTSF2_NZ_042"})
    void reverseAndTwoWayGroupsShiftedReferencesAndAnOverlayChangeNothing(String scenario) {
        List<OnboardState> plain = states(scenario);
        List<OnboardState> other = states(
                scenario,
                LineOption.REVERSE_GROUPS,
                LineOption.TWO_WAY_GROUPS,
                LineOption.SHIFTED_REFERENCE,
                LineOption.LEVEL_1_OVERLAY);
        int same = 0;
        for (int i = 0; i < Math.min(plain.size(), other.size()); i++) {
            Double expected = plain.get(i).distanceToEoaMetres();
            Double found = other.get(i).distanceToEoaMetres();
            if (expected != null
                    && found != null
                    && Math.abs(expected - found) < 15
                    && Objects.equals(
                            plain.get(i).mostRestrictiveSpeedKmh(), other.get(i).mostRestrictiveSpeedKmh())) {
                same++;
            }
        }

        // A reaction may fall into the next second.
        assertThat(same)
                .isPositive()
                .isCloseTo(
                        (int) plain.stream()
                                .filter(state -> state.distanceToEoaMetres() != null)
                                .count(),
                        within(3));
    }
}
