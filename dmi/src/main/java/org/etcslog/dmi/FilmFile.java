package org.etcslog.dmi;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a video says of itself.
 *
 * @param length null if it holds no video
 * @param created its creation time as written, which is often wrong
 * @param longerSide of its picture as a player shows it, in pixels
 * @param rate frames a second; 0 if it does not say
 */
public record FilmFile(
        Path path, @Nullable Duration length, @Nullable String created, double longerSide, double rate) {}
