package org.etcslog.decoder.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random drafts that are sound by the declarations, and small enough for every length field. */
public final class RandomDrafts {
    private final Random random;
    private final List<String> fields = new ArrayList<>();

    public RandomDrafts(Random random) {
        this.random = random;
    }

    /** A telegram, loop message, radio message or packet, for {@link Encoder#encode}. */
    public Draft of(Layout layout, Schema language) {
        Draft draft = layout.section().isTelegram() ? Draft.telegram() : Draft.of(layout.number());
        new Filler(draft, layout, language).fill(layout.body());
        return draft;
    }

    /** For {@link Encoder#record}. The header's values are random too, so its time is rarely a real one. */
    public Draft record(Schema recorder, Layout payload, Schema language) {
        Draft draft = Draft.of(payload.number());
        Filler filler = new Filler(draft, payload, language);
        filler.fill(recorder.layout(Section.HEADER).body());
        filler.fill(payload.body());
        return draft;
    }

    /** {@code NAME=value} of all drafts made so far, in wire order, without lengths. */
    public List<String> fields() {
        return fields;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private final class Filler {
        private final Draft draft;
        private final Layout layout;
        private final Schema language;
        private final Map<Variable, Long> latest = new HashMap<>();

        Filler(Draft draft, Layout layout, Schema language) {
            this.draft = draft;
            this.layout = layout;
            this.language = language;
        }

        void fill(List<Node> nodes) {
            for (Node node : nodes) {
                if (node instanceof Node.Value value) {
                    set(value.variable(), choose(value.variable(), nodes));
                } else if (node instanceof Node.If test) {
                    fill(test.values().contains(latest.get(test.variable())) ? test.then() : test.otherwise());
                } else if (node instanceof Node.Repeat repeat) {
                    repeat(repeat);
                } else if (node instanceof Node.Packets packets) {
                    packets(packets);
                } else if (node instanceof Node.Embedded embedded) {
                    Section section = embedded.section();
                    draft.add(of(
                            section.numbered() ? pick(language.layouts(section)) : language.layout(section), language));
                } else if (node instanceof Node.Data) {
                    draft.data(Long.toBinaryString(random.nextLong() >>> random.nextInt(64)));
                }
            }
        }

        private BigInteger choose(Variable variable, List<Node> siblings) {
            if (latest.isEmpty() && layout.number() != Layout.ANY) {
                return BigInteger.valueOf(layout.number());
            }
            if (layout.section().isTelegram() && variable.name().equals("M_VERSION")) {
                return BigInteger.valueOf(Subset026.mVersion(language));
            }
            for (Node node : siblings) {
                if (node instanceof Node.If test && test.variable().equals(variable) && random.nextInt(3) == 0) {
                    return BigInteger.valueOf(pick(List.copyOf(test.values())));
                }
            }
            return new BigInteger(variable.bits(), random);
        }

        private void repeat(Node.Repeat repeat) {
            int times = repeat.plus();
            if (repeat.count() != null) {
                int count = random.nextInt(Math.min(3, 1 << repeat.count().bits()));
                set(repeat.count(), BigInteger.valueOf(count));
                times += count;
            }
            for (int i = 0; i < times; i++) {
                fill(repeat.body());
            }
        }

        private void packets(Node.Packets packets) {
            List<Integer> numbers = new ArrayList<>();
            packets.required().forEach(choice -> numbers.add(pick(choice)));
            for (int i = packets.allowed().isEmpty() ? 0 : random.nextInt(4); i > 0; i--) {
                numbers.add(pick(List.copyOf(packets.allowed())));
            }
            if (packets.terminated()) {
                numbers.add(Layout.END_OF_INFORMATION);
            }
            numbers.forEach(number -> draft.add(of(language.layout(packets.section(), number), language)));
        }

        private void set(Variable variable, BigInteger value) {
            draft.set(variable.name(), value);
            latest.put(variable, value.longValue());
            fields.add(variable.name() + "=" + value);
        }
    }
}
