package org.etcslog.decoder.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class EncoderTest {
    private static final Schema V2 = Subset026.schema("2.0");

    @Test
    void everyOutsideVectorIsWrittenBitForBitWithComputedLengths() throws IOException {
        for (Vector vector : Vector.all()) {
            Draft whole = null;
            Draft current = null;
            for (String field : vector.fields()) {
                String[] pair = field.split("=", 2);
                if (whole == null) {
                    whole = vector.section().isTelegram() ? Draft.telegram() : Draft.of(Integer.parseInt(pair[1]));
                    current = whole;
                } else if (pair[0].equals("NID_PACKET")) {
                    current = Draft.of(Integer.parseInt(pair[1]));
                    whole.add(current);
                } else if (!List.of("L_PACKET", "L_MESSAGE").contains(pair[0])) {
                    current.set(pair[0], new BigInteger(pair[1]));
                }
            }
            byte[] bytes = Encoder.encode(vector.section(), Subset026.schema(vector.version()), whole);
            assertEquals(vector.hex(), HexFormat.of().withUpperCase().formatHex(bytes), vector.id());
        }
    }

    @Test
    void countsFollowFromTheValues() {
        assertEquals("2", value(Draft.of(21).set("D_GRADIENT", 0, 800, 900), "N_ITER"));
        assertEquals("5", value(Draft.of(72).text("Grüße"), "L_TEXT"));
    }

    @Test
    void aLoopMessageNamesItsMedium() {
        Decoded loop = Decoded.of(Section.LOOP, V2, Encoder.encode(Section.LOOP, V2, Draft.telegram()));
        assertEquals("loop", loop.fields().get(2).meaning());
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertEquals(
                "packet-to-train 65 of version 2.0 cannot hold V_TSR 128 in 7 bits",
                refusal(Draft.of(65).set("V_TSR", 128)));
        assertEquals(
                "packet-to-train 65 of version 2.0 has no place for {V_TRS=[8]}",
                refusal(Draft.of(65).set("V_TRS", 8)));
        assertThrows(IllegalArgumentException.class, () -> Draft.of(72).text("Łódź"));
    }

    private static String refusal(Draft packet) {
        return assertThrows(IllegalArgumentException.class, () -> value(packet, ""))
                .getMessage();
    }

    private static String value(Draft packet, String name) {
        byte[] bytes = Encoder.encode(Section.PACKET_TO_TRAIN, V2, packet);
        return Decoded.of(Section.PACKET_TO_TRAIN, V2, bytes).fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow()
                .decimal();
    }
}
