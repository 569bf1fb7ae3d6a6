package org.etcslog.analyzer.internal.onboard;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.EtcsId;
import org.jspecify.annotations.Nullable;

/** A telegram from the track, with what had to become of it and of each of its packets. */
public final class Reception {
    private final Telegram telegram;
    private Ruling whole = Ruling.ACCEPTED;
    private Ruling @Nullable [] rulings;
    private @Nullable Packet authorityPacket;
    private @Nullable MovementAuthority authority;
    private double reference = Double.NaN;

    Reception(Telegram telegram) {
        this.telegram = telegram;
    }

    public Telegram telegram() {
        return telegram;
    }

    /** Of the message or the group as a whole. A message that gives an MA shares the fate of that. */
    public Ruling ruling() {
        return whole;
    }

    public Ruling ruling(Packet packet) {
        return rulings == null ? whole : rulings[indexOf(packet)];
    }

    /** Whether there is no ruling on it but plain acceptance. */
    public boolean isPlain() {
        return rulings == null && whole.effect() == Ruling.Effect.ACCEPTED;
    }

    /** The first packet with this number that was not to be ignored. */
    public @Nullable Packet heeded(int number) {
        List<Packet> packets = telegram.packets();
        for (int i = 0; i < packets.size(); i++) {
            if (packets.get(i).number() == number && !ruling(packets.get(i)).isIgnored()) {
                return packets.get(i);
            }
        }
        return null;
    }

    /** Its packets that were not to be ignored. */
    public List<Packet> heeded() {
        return isPlain()
                ? telegram.packets()
                : telegram.packets().stream()
                        .filter(packet -> !ruling(packet).isIgnored())
                        .toList();
    }

    /** Where its distances count from, shifted by any D_REF; NaN if unknown. */
    public double reference() {
        return reference;
    }

    /** The ruling on a packet, or with null on the whole, as a sentence that names it. */
    public Text words(@Nullable Packet packet) {
        Text name = packet != null
                ? Words.numbered("packet", packet.number())
                : telegram.number() == Telegram.BALISE
                        ? Words.of("group", EtcsId.text(telegram.reference()))
                        : Words.numbered("message", telegram.number());
        return Words.of("ruled", name, (packet == null ? whole : ruling(packet)).words());
    }

    /** Gives the row and the words of each ruling but plain acceptance. */
    public void explain(BiConsumer<Integer, Text> consumer) {
        if (whole.effect() != Ruling.Effect.ACCEPTED) {
            for (int i = 0; i < telegram.size(); i++) {
                consumer.accept(telegram.row(i), words(null));
            }
        }
        for (int i = 0; rulings != null && i < rulings.length; i++) {
            Packet packet = telegram.packets().get(i);
            if (rulings[i].effect() != Ruling.Effect.ACCEPTED && !rulings[i].equals(whole)) {
                consumer.accept(packet.row(), words(packet));
            }
        }
    }

    /** Several stores read the same MA. */
    MovementAuthority authority(Packet packet, Supplier<MovementAuthority> read) {
        if (authority == null || !packet.equals(authorityPacket)) {
            authority = read.get();
            authorityPacket = packet;
        }
        return authority;
    }

    void locate(double place) {
        reference = place;
    }

    /** On the telegram, and on each packet that gets no ruling of its own. */
    void rule(Ruling ruling) {
        whole = ruling;
    }

    void rule(Packet packet, Ruling ruling) {
        spread(ruling);
        if (rulings != null) {
            rulings[indexOf(packet)] = ruling;
        }
    }

    /** On the message alone, whose packets keep their own. */
    void ruleOnMessage(Ruling ruling) {
        spread(ruling);
        whole = ruling;
    }

    /** Most telegrams have one ruling for all, and need no array. */
    @SuppressWarnings("ReferenceEquality")
    private void spread(Ruling other) {
        if (rulings == null && other != whole) {
            rulings = new Ruling[telegram.packets().size()];
            Arrays.fill(rulings, whole);
        }
    }

    private int indexOf(Packet packet) {
        List<Packet> packets = telegram.packets();
        int index = 0;
        while (packets.get(index).row() != packet.row() || packets.get(index).from() != packet.from()) {
            index++;
        }
        return index;
    }
}
