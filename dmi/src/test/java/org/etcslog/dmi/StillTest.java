package org.etcslog.dmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Photo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StillTest {
    private static final Map<String, String> CODES =
            Map.of("L1", "LE03", "L2", "LE04", "FS", "MO11", "OS", "MO07", "SR", "MO09", "LS", "MO21");
    private static final List<Symbol> RUNNING = List.of(Symbol.LE04, Symbol.MO11, Symbol.ST03);

    private static Screen screen(int range, boolean softKeys, List<Symbol> symbols, String... texts) {
        return new Screen(
                range,
                softKeys,
                new Screen.Speeds(87, 120, 60, 30, 900),
                symbols,
                List.of(texts).stream()
                        .map(text -> new Screen.TextMessage(LocalTime.NOON, text))
                        .toList(),
                LocalTime.of(14, 7, 59));
    }

    private static BufferedImage display(Screen screen) {
        return new CabCamera(0, 0.3).display(screen);
    }

    private static Map<Topic, List<String>> read(Still still, String... known) {
        Map<Topic, List<String>> shown = new EnumMap<>(Topic.class);
        still.readouts(List.of(known)).forEach(read -> shown.put(read.topic(), read.shown()));
        return shown;
    }

    private static Map<Topic, List<String>> read(BufferedImage picture, String... known) {
        return read(new Still(Photo.of(picture), List.of()), known);
    }

    private static BufferedImage covered(BufferedImage display, int colour, int x, int y, int width, int height) {
        Graphics2D graphics = display.createGraphics();
        graphics.setColor(new Color(colour));
        graphics.fillRect(x, y, width, height);
        return display;
    }

    @Test
    void theSpecificationsFiguresAreRead() throws IOException {
        Scorecard card = new Scorecard();
        for (String version : List.of("era-2.3", "era-3.6.0")) {
            Path folder = OutsidePictures.path("stills/" + version);
            for (String line : Files.readAllLines(folder.resolve("labels.jsonl"))) {
                JsonNode label = new ObjectMapper().readTree(line);
                List<String> symbols = new ArrayList<>(List.of(
                        CODES.get(label.get("level").asText()),
                        CODES.get(label.get("mode").asText())));
                label.path("symbols").forEach(code -> symbols.add(code.asText()));
                List<String> texts = new ArrayList<>();
                label.path("texts").forEach(text -> texts.add(text.asText()));
                try (InputStream in =
                        Files.newInputStream(folder.resolve(label.get("file").asText()))) {
                    Still still = Still.of(in, List.of());
                    Map<Topic, List<String>> shown =
                            read(still, "Wait for passing train", "Train data changed by external device");
                    List<String> codes = shown.values().stream()
                            .flatMap(List::stream)
                            .filter(code -> Symbol.of(code).isPresent())
                            .toList();
                    symbols.forEach(code -> card.changes.count(codes.contains(code)));
                    assertThat(symbols).as(line).containsAll(codes);
                    if (card.speeds.count(shown.containsKey(Topic.TRAIN))) {
                        assertThat(shown.get(Topic.TRAIN))
                                .as(line)
                                .containsExactly(label.get("speed").asText());
                    }
                    assertThat(shown.getOrDefault(Topic.TEXTS, List.of()))
                            .as(line)
                            .isEqualTo(texts);
                    assertThat(still.clock().map(LocalTime::toString).orElse(""))
                            .as(line)
                            .isEqualTo(label.path("clock").asText());
                }
            }
        }

        System.out.println("stills: symbols " + card.changes + ", speeds " + card.speeds);
        assertThat(card.changes.percent()).isGreaterThanOrEqualTo(95);
        assertThat(card.speeds.percent()).isGreaterThanOrEqualTo(92);
    }

    @ParameterizedTest
    @CsvSource({"140, false, 0", "180, true, 1", "250, false, 2", "400, true, 3"})
    void everyDialLayoutAndFontIsReadThroughACamera(int range, boolean softKeys, int seed) {
        CabCamera camera = new CabCamera(seed, 0.3);
        Still still = new Still(
                Photo.of(camera.take(
                        camera.display(screen(range, softKeys, RUNNING, "Tor 2 zamknięty", "Entering FS")), 0)),
                List.of());

        Map<Topic, List<String>> shown = read(still, "Tor 2 zamknięty", "Tor 1 zamknięty");

        assertThat(shown)
                .containsEntry(Topic.LEVEL, List.of("LE04"))
                .containsEntry(Topic.MODE, List.of("MO11"))
                .containsEntry(Topic.RADIO, List.of("ST03"))
                .containsEntry(Topic.BRAKE, List.of())
                .containsEntry(Topic.TRAIN, List.of("87"))
                .containsEntry(Topic.RELEASE, List.of("30"))
                .containsEntry(Topic.TEXTS, List.of("Tor 2 zamknięty", "Entering FS"));
        assertThat(Integer.parseInt(shown.get(Topic.PERMITTED).get(0))).isBetween(119, 121);
        assertThat(Integer.parseInt(shown.get(Topic.TARGET).get(0))).isBetween(58, 62);
    }

    @Test
    void aCameraMayHangUpsideDown() {
        BufferedImage turned = new BufferedImage(Screen.WIDTH, Screen.HEIGHT, BufferedImage.TYPE_INT_RGB);
        turned.getGraphics()
                .drawImage(
                        display(screen(180, false, RUNNING)),
                        Screen.WIDTH,
                        Screen.HEIGHT,
                        -Screen.WIDTH,
                        -Screen.HEIGHT,
                        null);

        assertThat(read(turned)).containsEntry(Topic.MODE, List.of("MO11")).containsEntry(Topic.TRAIN, List.of("87"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0xbe8c6e, 0x161618, 0x000000, 0x505050, 0xffffff})
    void whatIsCoveredIsNotOff(int colour) {
        BufferedImage picture = covered(display(screen(180, false, RUNNING, "Entering FS")), colour, 0, 342, 640, 138);

        assertThat(read(picture))
                .containsKeys(Topic.LEVEL, Topic.MODE)
                .doesNotContainKeys(Topic.BRAKE, Topic.RADIO, Topic.TEXTS);
    }

    @Test
    void nothingIsOffOnADisplayThatIsLaidOutOtherwise() {
        assertThat(read(display(screen(180, false, List.of()))).values())
                .isNotEmpty()
                .noneMatch(List::isEmpty);
        assertThat(read(display(screen(180, false, List.of(Symbol.LE02, Symbol.MO19)))))
                .containsKey(Topic.MODE)
                .doesNotContainKey(Topic.BRAKE);
    }

    @Test
    void aRequestHidesAnAnnouncement() {
        List<Symbol> symbols = List.of(Symbol.LE03, Symbol.MO11, Symbol.LE12, Symbol.MO08);

        assertThat(read(display(screen(180, false, symbols))))
                .containsEntry(Topic.REQUEST, List.of("MO08"))
                .doesNotContainKey(Topic.ANNOUNCEMENT);
    }

    @Test
    void withoutColourAnAnnouncementIsNotTakenForItsGreyTwin() {
        BufferedImage grey = display(screen(180, false, List.of(Symbol.LE03, Symbol.MO11, Symbol.LE13)));
        for (int i = 0; i < Screen.WIDTH * Screen.HEIGHT; i++) {
            grey.setRGB(
                    i % Screen.WIDTH,
                    i / Screen.WIDTH,
                    ((grey.getRGB(i % Screen.WIDTH, i / Screen.WIDTH) >> 8) & 255) * 0x010101);
        }

        assertThat(read(grey)).containsKey(Topic.MODE).doesNotContainKey(Topic.ANNOUNCEMENT);
    }

    @Test
    void digitsThatTheNeedleContradictsAreNoSpeed() {
        BufferedImage picture = display(screen(180, false, RUNNING));
        BufferedImage other = display(
                new Screen(180, false, new Screen.Speeds(37, null, null, null, null), RUNNING, List.of(), null));
        picture.getGraphics().drawImage(other.getSubimage(172, 153, 44, 24), 172, 153, null);

        assertThat(read(picture)).containsKey(Topic.MODE).doesNotContainKey(Topic.TRAIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LZB fehlt!",
                "PZB fehlt",
                "PZB fehlt! Halt",
                "Keine PZB fehlt!",
                "Entering LS",
                "Zugfunk gestört"
            })
    void aTextIsNeverForcedOntoAKnownOne(String text) {
        assertThat(read(display(screen(180, false, RUNNING, text)), "PZB fehlt!"))
                .containsEntry(Topic.TEXTS, List.of(Readout.UNREAD));
    }

    @Test
    void statedCornersServeWhereTheDialIsHidden() {
        CabCamera camera = new CabCamera(0, 0.1);
        Photo photo = Photo.of(camera.take(
                covered(camera.display(screen(180, true, RUNNING)), 0x031122, Zone.B.x, 0, Zone.B.width, 250), 0));

        assertThat(new Still(photo, List.of()).showsDisplay()).isFalse();
        assertThat(read(new Still(photo, camera.corners())))
                .containsEntry(Topic.MODE, List.of("MO11"))
                .containsEntry(Topic.LEVEL, List.of("LE04"));
    }

    @Test
    void theRectifiedPictureMarksTheTopic() throws IOException {
        CabCamera camera = new CabCamera(1, 0.5);
        Still still = new Still(Photo.of(camera.take(camera.display(screen(180, false, RUNNING)), 0)), List.of());

        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(still.jpeg(List.of(Topic.MODE))));

        Color frame = new Color(picture.getRGB(Zone.B7.x + 18, Zone.B7.y - 3));
        assertThat(Math.min(frame.getRed(), frame.getBlue()) - frame.getGreen()).isGreaterThan(60);
        assertThat(read(picture)).containsEntry(Topic.TRAIN, List.of("87"));
    }

    @Test
    void aBrokenOrTinyPictureIsNoDisplay() {
        assertThatThrownBy(() -> Still.of(new ByteArrayInputStream(new byte[] {-1, -40, -1, -32, 0, 0}), List.of()))
                .isInstanceOf(IOException.class);
        assertThat(read(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB))).isEmpty();
    }
}
