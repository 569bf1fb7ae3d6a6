package org.etcslog.analyzer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One judged checkpoint.
 *
 * @param id unique in its case: the step's id, a dot and a number, such as {@code 2.1}
 * @param text what is expected
 * @param remark what was measured, what it was inferred from, why it failed, or what would settle it
 */
public record Checkpoint(
        String id,
        Interface at,
        Text text,
        Status status,
        @Nullable Text remark,
        List<Evidence> evidence) {

    /** Where the document has the tester look. */
    public enum Interface {
        DMI,
        EVC,
        RBC,
        CMI_IL,
        DRIVER,
        TRACK
    }
}
