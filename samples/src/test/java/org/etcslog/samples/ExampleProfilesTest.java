package org.etcslog.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Profiles;
import org.etcslog.decoder.Timeline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleProfilesTest {
    private static final Path FOLDER = Path.of(System.getProperty("etcslog.root"), "samples", "profiles");

    @ParameterizedTest
    @ValueSource(strings = {"table.csv", "numbered.csv", "trace.log"})
    void eachLogTellsTheSameStory(String log) {
        List<Path> profiles =
                List.of(FOLDER.resolve("trace.yaml"), FOLDER.resolve("numbered.yaml"), FOLDER.resolve("table.yaml"));
        assertThat(Profiles.check(FOLDER.resolve(log.replaceFirst("\\..*", ".yaml")), Encodings.NONE))
                .isGreaterThan(1);
        try (Timeline timeline = Decoder.load(
                List.of(FOLDER.resolve(log)), DecodeOptions.defaults().withProfiles(profiles))) {
            assertThat(IntStream.range(0, timeline.size())
                            .mapToObj(timeline::event)
                            .map(ExampleProfilesTest::line))
                    .containsExactly(
                            "2026-06-16T07:30:21.850Z 337/3 4711 [session-up]",
                            "2026-06-16T07:30:22.441Z 337/3 4711 radio-to-track 9B028000AFD5C00499C0",
                            "2026-06-16T07:30:22.641Z 337/3 4711 radio-to-train 2002C000AFE99FFFFFE400",
                            "2026-06-16T07:30:30Z 337/3 null [route-set]",
                            "2026-06-16T07:30:40Z 337/3 null [signal-aspect]",
                            "2026-06-16T07:30:51.350Z 337/3 4711 [emergency-stop-ordered]",
                            "2026-06-16T07:30:51.950Z 337/3 4711 radio-to-train 10028000B2C64A890AE2");
            assertThat(timeline.text(4)).endsWith(" stop");
            assertThat(timeline.sources().get(0).damage()).isEmpty();
            assertThat(timeline.sources().get(0).warnings()).isEmpty();
        }
    }

    private static String line(Event event) {
        String what =
                event.hex().isEmpty() ? event.labels().toString() : event.kind().id() + " " + event.hex();
        return event.time() + " " + event.rbc() + " " + event.engine() + " " + what;
    }
}
