package org.etcslog.dmi;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The agency's bitmaps and figures, and films from another renderer. They are no part of the project. */
final class OutsidePictures {
    private OutsidePictures() {}

    static Path path(String name) {
        Path path = Path.of(System.getProperty("etcslog.data", "../../shared/data"), "dmi", name);
        assumeTrue(Files.exists(path), path + " is absent");
        return path;
    }

    static BufferedImage bitmap(Symbol symbol) throws IOException {
        String code = symbol.name();
        String folder = code.startsWith("LE") ? "Level" : code.startsWith("MO") ? "Mode" : "Status";
        String name = symbol == Symbol.LS01
                ? "Limited Supervision/MO_21"
                : folder + "/" + code.substring(0, 2) + "_" + code.substring(2);
        return ImageIO.read(path("symbols/" + name + ".bmp").toFile());
    }
}
