package org.etcslog.decoder.layout;

import org.jspecify.annotations.Nullable;

/** The kinds of {@link Layout}. */
public enum Section {
    /** The common header of SUBSET-027 records. */
    HEADER("header", false),
    /** What follows the header in a SUBSET-027 record. */
    RECORD("record", true),
    /** A balise telegram. */
    TELEGRAM("telegram", false),
    /** A Euroloop message. */
    LOOP("loop", false),
    MESSAGE_TO_TRAIN("message-to-train", true),
    MESSAGE_TO_TRACK("message-to-track", true),
    PACKET_TO_TRAIN("packet-to-train", true),
    PACKET_TO_TRACK("packet-to-track", true);

    private final String keyword;
    private final boolean numbered;

    Section(String keyword, boolean numbered) {
        this.keyword = keyword;
        this.numbered = numbered;
    }

    static @Nullable Section of(String keyword) {
        for (Section section : values()) {
            if (section.keyword.equals(keyword)) {
                return section;
            }
        }
        return null;
    }

    /** The word that declares one. */
    public String keyword() {
        return keyword;
    }

    /** Whether the first eight bits choose among many layouts. */
    public boolean numbered() {
        return numbered;
    }

    public boolean isPacket() {
        return this == PACKET_TO_TRAIN || this == PACKET_TO_TRACK;
    }

    public boolean isMessage() {
        return this == MESSAGE_TO_TRAIN || this == MESSAGE_TO_TRACK;
    }

    /** Whether it states its own system version in bits 1 to 7, and ends with packet 255. */
    public boolean isTelegram() {
        return this == TELEGRAM || this == LOOP;
    }
}
