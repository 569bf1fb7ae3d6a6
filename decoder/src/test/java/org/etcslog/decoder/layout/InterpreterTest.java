package org.etcslog.decoder.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.Field;
import org.junit.jupiter.api.Test;

class InterpreterTest {
    private static final Schema V2 = Subset026.schema("2.0");

    private static Decoded decode(Section section, Draft draft) {
        return Decoded.of(section, V2, Encoder.encode(section, V2, draft));
    }

    /** A telegram with this packet and then a revocation of TSR 9, which shows whether decoding went on. */
    private static Decoded before66(Draft packet) {
        return decode(
                Section.TELEGRAM, Draft.telegram().add(packet).add(Draft.of(66).set("NID_TSR", 9)));
    }

    private static List<Long> values(Decoded decoded, String name) {
        return decoded.fields().stream()
                .filter(field -> field.name().equals(name))
                .map(Field::value)
                .toList();
    }

    @Test
    void anUnknownPacketIsSteppedOver() {
        Decoded decoded = before66(Draft.of(99).data("10110"));
        assertEquals(List.of(99L, 66L, 255L), values(decoded, "NID_PACKET"));
        assertEquals(List.of("packet 99 is unknown in system version 2.0; kept raw"), decoded.notes());
    }

    @Test
    void theDataOfPacket44StaysRaw() {
        Decoded decoded =
                before66(Draft.of(44).set("NID_XUSER", 102).set("NID_NTC", 6).data("1111111111"));
        assertEquals(List.of(6L), values(decoded, "NID_NTC"));
        assertEquals(List.of(50L, 31L), values(decoded, "L_PACKET"));
        assertEquals(List.of("packet 44 holds 10 bits of data, kept raw"), decoded.notes());
    }

    @Test
    void aMisplacedPacketIsDecoded() {
        Decoded decoded = before66(Draft.of(57).set("T_MAR", 30));
        assertEquals(List.of(30L), values(decoded, "T_MAR"));
        assertEquals(List.of(9L), values(decoded, "NID_TSR"));
        assertEquals(List.of("telegram should not carry packet 57"), decoded.notes());
    }

    @Test
    void aSpareValueIsKept() {
        Decoded decoded = before66(Draft.of(65).set("V_TSR", 125));
        assertEquals(List.of(125L), values(decoded, "V_TSR"));
        assertEquals(List.of("V_TSR has the spare value 125"), decoded.notes());
    }

    @Test
    void aPacketThatIsTooShortForItsFieldsEndsAtItsFence() {
        // The stand-in for unknown packets lets a test write any bits after the header.
        Decoded decoded = before66(Draft.of(99).set("NID_PACKET", 65).data("01" + "00000111" + "101"));
        assertEquals(List.of(7L, 9L), values(decoded, "NID_TSR"));
        assertEquals(
                List.of("packet 65 ends inside D_TSR, which needs 15 bits at bit 83 where 3 are left"),
                decoded.notes());
    }

    @Test
    void surplusBitsAreSteppedOver() {
        Decoded decoded = before66(Draft.of(99).set("NID_PACKET", 137).data("1" + "0000"));
        assertEquals(List.of(9L), values(decoded, "NID_TSR"));
        assertEquals(List.of("packet 137 has 4 bits after its last field"), decoded.notes());
    }

    @Test
    void anImpossibleLengthEndsTheTelegram() {
        for (int length : new int[] {0, 22, 8191}) {
            Decoded decoded = before66(Draft.of(137).set("L_PACKET", length));
            assertEquals(List.of(137L), values(decoded, "NID_PACKET"));
            assertEquals(Problem.BAD_LENGTH, decoded.problems().get(0));
            assertEquals(
                    "telegram ends without packet 255",
                    decoded.notes().get(decoded.notes().size() - 1));
        }
    }

    @Test
    void aTelegramIsReadInItsOwnVersion() {
        Draft profile = Draft.telegram().set("M_VERSION", 16).add(Draft.of(80));
        assertEquals(List.of(), values(decode(Section.TELEGRAM, profile), "Q_MAMODE"));
        assertEquals(List.of(0L), values(before66(Draft.of(80)), "Q_MAMODE"));
        assertEquals(
                List.of("system version 3.1 is unknown; read as 3.0"),
                decode(Section.LOOP, Draft.telegram().set("M_VERSION", 49)).notes());
    }

    @Test
    void aMessageEndsAtItsOwnLength() {
        byte[] message = Encoder.encode(Section.MESSAGE_TO_TRAIN, V2, Draft.of(24));
        Decoded decoded = Decoded.of(Section.MESSAGE_TO_TRAIN, V2, Arrays.copyOf(message, 40));
        assertEquals(5, decoded.fields().size());
        assertEquals(List.of(), decoded.notes());
    }

    @Test
    void aMissingPacketIsNoted() {
        assertEquals(
                List.of("message 136 lacks packet 0 or 1"),
                decode(Section.MESSAGE_TO_TRACK, Draft.of(136)).notes());
    }

    @Test
    void packetsAndIterationsAddDepth() {
        Decoded decoded =
                decode(Section.MESSAGE_TO_TRAIN, Draft.of(2).add(Draft.of(63).set("Q_NEWCOUNTRY", 0)));
        assertEquals(
                List.of(1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3),
                decoded.fields().stream().map(Field::depth).toList());
    }
}
