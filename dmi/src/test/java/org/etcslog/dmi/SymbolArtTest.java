package org.etcslog.dmi;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.etcslog.dmi.internal.drawing.Colours;
import org.etcslog.dmi.internal.drawing.Easel;
import org.etcslog.dmi.internal.drawing.SymbolArt;
import org.etcslog.dmi.internal.drawing.Typeface;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Photo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The set of official bitmaps has no ST06. */
class SymbolArtTest {
    @ParameterizedTest
    @EnumSource(names = "ST06", mode = EnumSource.Mode.EXCLUDE)
    void theDrawingHasTheShapeAndColoursOfTheOfficialBitmap(Symbol symbol) throws IOException {
        BufferedImage official = OutsidePictures.bitmap(symbol);
        int width = official.getWidth();
        int height = official.getHeight();
        BufferedImage drawn = Easel.paint(
                SymbolArt.of(symbol),
                Typeface.LIBERATION,
                width,
                height,
                Colours.BACKGROUND,
                AffineTransform.getTranslateInstance(width / 2.0, height / 2.0));

        double difference = 0;
        double ink = 0;
        for (int i = 0; i < width * height * 3; i++) {
            int shift = 8 * (i % 3);
            int theirs = (official.getRGB(i / 3 % width, i / 3 / width) >> shift) & 255;
            int ours = (drawn.getRGB(i / 3 % width, i / 3 / width) >> shift) & 255;
            difference += Math.pow(theirs - ours, 2);
            ink += Math.pow(theirs - ((Colours.BACKGROUND >> shift) & 255), 2);
        }

        // Most of the difference is that the bitmaps' edges are not smoothed.
        assertThat(difference / ink).isLessThan(0.3);
    }

    @ParameterizedTest
    @EnumSource(names = "ST06", mode = EnumSource.Mode.EXCLUDE)
    void theOfficialBitmapIsReadAsItsSymbol(Symbol symbol) throws IOException {
        List<Symbol> others = List.of(Symbol.LE03, Symbol.MO07).stream()
                .filter(other -> other.topic() != symbol.topic())
                .toList();
        Screen screen = new Screen(180, false, new Screen.Speeds(40, null, null, null, null), others, List.of(), null);
        BufferedImage display = Easel.paint(
                screen.marks(text -> 1), Typeface.LIBERATION, Screen.WIDTH, Screen.HEIGHT, 0, new AffineTransform());
        BufferedImage official = OutsidePictures.bitmap(symbol);
        Zone zone = Zone.of(symbol.topic());
        display.getGraphics()
                .drawImage(
                        official,
                        zone.x + (zone.width - official.getWidth()) / 2,
                        zone.y + (zone.height - official.getHeight()) / 2,
                        null);

        List<Readout> readouts = new Still(Photo.of(display), List.of()).readouts(List.of());

        assertThat(readouts.stream().filter(read -> !read.topic().isSpeed()).flatMap(read -> read.shown().stream()))
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(Symbol.values())
                        .filter(one -> one == symbol || others.contains(one))
                        .map(Symbol::name)
                        .toList());
    }
}
