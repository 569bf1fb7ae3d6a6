package org.etcslog.dmi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of docs/camcorder.md. They take minutes, so they run only with -Dfilms=FOLDER, which keeps the films. */
@EnabledIfSystemProperty(
        named = "films",
        matches = ".+",
        disabledReason = "a sweep of some minutes; give -Dfilms=FOLDER")
class FilmAccuracyTest {
    private static final long LENGTH = 40_000;

    private static List<Readout> read(Path video, List<String> known) {
        FilmOptions options = new FilmOptions(known, List.of(), null, 1, (toRead, read) -> {});
        return new Film(Ffmpeg.onPath(), Ffmpeg.onPath().probe(video), options)
                .readAll()
                .readouts();
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0, 6, 100, 99, 100",
        "1, 0, 8, 97, 97, 85",
        "1.5, 8, 10, 0, 0, 0",
        "2, 10, 12, 0, 0, 0",
        "3, 12, 13, 0, 0, 0"
    })
    void ownFilms(String badness, int from, int to, double changes, double speeds, double texts) throws IOException {
        Scorecard card = new Scorecard();
        for (int seed = from; seed < to; seed++) {
            Path video = Files.createDirectories(Path.of(System.getProperty("films")))
                    .resolve(badness + "-" + seed + ".mp4");
            if (!Files.exists(video)) {
                new CabCamera(seed, Double.parseDouble(badness)).film(video, LENGTH, new RandomDrive(seed));
            }
            card.add(
                    read(video, RandomDrive.KNOWN),
                    LENGTH,
                    new RandomDrive(seed),
                    RandomDrive.KNOWN,
                    CabCamera::handInView);
        }
        check("badness " + badness, card, changes, speeds, texts);
    }

    @ParameterizedTest
    @CsvSource({
        "override-grabber, 100, 99, 100",
        "stop-camera, 100, 99, 100",
        "stop-camera-keeps-fs, 100, 99, 100",
        "no-stm-poor-camera, 97, 97, 85"
    })
    void filmsOfAnotherRenderer(String name, double changes, double speeds, double texts) throws IOException {
        JsonNode truth = new ObjectMapper()
                .readTree(OutsidePictures.path("films/" + name + ".truth.json").toFile());
        TreeMap<Long, Screen> screens = new TreeMap<>();
        List<String> known = new ArrayList<>();
        for (JsonNode state : truth.get("states")) {
            List<Symbol> symbols = new ArrayList<>();
            state.get("symbols").forEach(code -> symbols.add(Symbol.valueOf(code.asText())));
            List<Screen.TextMessage> messages = new ArrayList<>();
            state.get("texts")
                    .forEach(text -> messages.add(
                            new Screen.TextMessage(null, text.get(1).asText())));
            messages.forEach(message -> known.add(message.text()));
            Integer permitted = state.get("permitted").isNull()
                    ? null
                    : state.get("permitted").asInt();
            screens.put(
                    Math.round(state.get("t").asDouble() * 1000),
                    new Screen(
                            0,
                            false,
                            new Screen.Speeds(state.get("speed").asInt(), permitted, null, null, null),
                            symbols,
                            messages,
                            null));
        }
        Path video = OutsidePictures.path("films/" + name + "/dmi.mp4");
        // The truth names no target speed, though a yellow gauge shows one.
        List<Readout> readouts = read(video, known).stream()
                .filter(read -> read.topic() != Topic.TARGET)
                .toList();

        Scorecard card = new Scorecard()
                .add(
                        readouts,
                        Ffmpeg.onPath().probe(video).length().toMillis(),
                        time -> screens.floorEntry(time).getValue(),
                        known,
                        time -> StreamSupport.stream(truth.get("hands").spliterator(), false)
                                .anyMatch(hand -> hand.get(0).asDouble() * 1000 <= time
                                        && time <= hand.get(1).asDouble() * 1000));

        check(name, card, changes, speeds, texts);
    }

    private static void check(String name, Scorecard card, double changes, double speeds, double texts) {
        System.out.println(name + ", " + card);
        assertThat(card.wrong).isEmpty();
        assertThat(card.changes.percent()).as("missed %s", card.missed).isGreaterThanOrEqualTo(changes);
        assertThat(card.speeds.percent()).isGreaterThanOrEqualTo(speeds);
        assertThat(card.texts.percent()).as("missed %s", card.missed).isGreaterThanOrEqualTo(texts);
    }
}
