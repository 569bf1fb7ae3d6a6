package org.etcslog.analyzer;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.util.List;
import org.etcslog.decoder.Event;
import org.jspecify.annotations.Nullable;

/**
 * The radio messages of an attempt, paired between the recorder and the RBC log.
 *
 * @param toTrain null without both sources
 * @param toTrack null without both sources
 * @param longestSilence between two messages that reached the train
 * @param contactTime T_NVCONTACT, if the recording gives a finite one
 * @param caveats what the sources and the clocks' uncertainty leave open
 */
public record Traffic(
        List<Message> messages,
        @Nullable Direction toTrain,
        @Nullable Direction toTrack,
        @JsonProperty("longest_silence_ms") @Nullable Duration longestSilence,
        @JsonProperty("t_nvcontact_ms") @Nullable Duration contactTime,
        List<Exchange> exchanges,
        List<Text> caveats) {

    /**
     * One message, as its sender and its receiver recorded it.
     *
     * @param number its NID_MESSAGE in SUBSET-026
     */
    public record Message(
            int number,
            boolean toTrain,
            @Nullable String rbc,
            @Nullable Event sent,
            @Nullable Event received,
            Fate fate) {}

    /** What became of a message. */
    public enum Fate {
        DELIVERED,
        LOST,
        DUPLICATE,
        REORDERED,
        /** The other side's file is missing or does not cover the time. */
        ONE_SIDED
    }

    /** Counts and delays in one direction. The delays are null if no message was paired. */
    public record Direction(
            int paired,
            int lost,
            int duplicates,
            int reordered,
            @JsonProperty("median_ms") @Nullable Duration median,
            @JsonProperty("p95_ms") @Nullable Duration percentile95,
            @JsonProperty("max_ms") @Nullable Duration maximum) {}

    /** A request and its answer; the answer and the time taken are null if none came. */
    public record Exchange(
            Text name,
            Event request,
            @Nullable Event answer,
            @JsonProperty("time_ms") @Nullable Duration time) {}
}
