package org.etcslog.dmi.internal.reading;

import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Patch;

/**
 * The ink in the text area while it did not change. It is kept as a picture, since which texts are known depends on the
 * run and not on the film.
 *
 * @param ink a byte for each cell, row by row
 * @param frames how many were averaged
 */
@SuppressWarnings("ArrayRecordComponent")
public record TextPicture(byte[] ink, double blur, int frames) {
    private static final int FULL = 160;

    static TextPicture of(Patch ink, double blur, int frames) {
        byte[] bytes = new byte[ink.values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Math.min(255, Math.round(ink.values[i] * FULL));
        }
        return new TextPicture(bytes, blur, frames);
    }

    Patch patch() {
        Patch patch = new Patch(Zone.TEXTS.width, ink.length / Zone.TEXTS.width);
        for (int i = 0; i < patch.values.length; i++) {
            patch.values[i] = (ink[i] & 255) / (float) FULL;
        }
        return patch;
    }
}
