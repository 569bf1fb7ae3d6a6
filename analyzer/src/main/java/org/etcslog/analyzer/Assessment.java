package org.etcslog.analyzer;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer states of an attempt, by name.
 *
 * @param checkpoint the one that is failed or contested
 * @param verdict the final one
 * @param text the reason, or the cause analysis
 */
public record Assessment(
        @JsonProperty("kind") Act act,
        @Nullable String checkpoint,
        @Nullable Verdict verdict,
        String by,
        String text) {

    /** What the engineer does. */
    public enum Act {
        /** Fails a checkpoint that was seen to go wrong. */
        FAIL,
        /** Contests a failed checkpoint. */
        CONTEST,
        ANALYSIS,
        VERDICT,
        /** Takes the attempt out of the campaign. */
        SET_ASIDE;

        /** Its key in a run sheet. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** As a sentence with the engineer's name. */
    public Text words() {
        return Words.sentences(List.of(Words.of(
                "assessment." + act.key(), by, text, verdict != null ? verdict.id() : String.valueOf(checkpoint))));
    }
}
