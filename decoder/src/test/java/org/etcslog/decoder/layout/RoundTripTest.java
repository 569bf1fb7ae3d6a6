package org.etcslog.decoder.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    private static final int SEEDS = 12;

    @Test
    void theDeclarationsHaveNoFault() {
        assertEquals(List.of(), Subset026.dictionary().faults());
    }

    @Test
    void everyLayoutOfEveryVersionDecodesToWhatWasEncoded() {
        for (Schema schema : Subset026.dictionary().schemas()) {
            for (Layout layout : layouts(schema)) {
                for (int seed = 0; seed < SEEDS; seed++) {
                    RandomDrafts drafts = new RandomDrafts(new Random(seed * 1000L + layout.number()));
                    byte[] bytes = Encoder.encode(layout.section(), schema, drafts.of(layout, schema));
                    Decoded decoded = Decoded.of(layout.section(), schema, bytes);
                    List<String> fields = decoded.fields().stream()
                            .filter(field -> !List.of("L_PACKET", "L_MESSAGE").contains(field.name()))
                            .map(field -> field.name() + "=" + field.decimal())
                            .toList();
                    String input =
                            schema + " seed " + seed + ": " + HexFormat.of().formatHex(bytes);
                    assertEquals(drafts.fields(), fields, input);
                    assertEquals(List.of(), decoded.problems(), input);
                }
            }
        }
    }

    @Test
    void damagedInputIsNeverReadPastItsEnd() {
        Random random = new Random(26);
        for (Schema schema : Subset026.dictionary().schemas()) {
            for (Layout layout : layouts(schema)) {
                byte[] sound = Encoder.encode(layout.section(), schema, new RandomDrafts(random).of(layout, schema));
                byte[] bytes = Arrays.copyOf(sound, 1 + random.nextInt(sound.length));
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
                String input =
                        schema + " " + layout.section() + ": " + HexFormat.of().formatHex(bytes);
                int[] next = {0};
                Listener inOrder = (variable, value, offset, depth) -> {
                    assertTrue(offset >= next[0], input);
                    next[0] = offset + variable.bits();
                };
                int end = new Interpreter(bytes, inOrder).read(layout.section(), schema);
                assertTrue(next[0] <= end && end <= bytes.length * 8, input);
            }
        }
    }

    private static List<Layout> layouts(Schema schema) {
        List<Layout> layouts = new ArrayList<>(List.of(schema.layout(Section.TELEGRAM), schema.layout(Section.LOOP)));
        for (Section section : Section.values()) {
            if (section.isPacket() || section.isMessage()) {
                layouts.addAll(schema.layouts(section));
            }
        }
        return layouts;
    }
}
