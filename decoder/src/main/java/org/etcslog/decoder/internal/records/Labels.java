package org.etcslog.decoder.internal.records;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.layout.Meanings;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Subset027;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** Which variable gives a kind of record its labels. */
public final class Labels {
    private Labels() {}

    /** Null for a kind that has none, or whose source gives them in words. */
    public static @Nullable String variable(Kind kind) {
        return switch (kind) {
            case DRIVER_ACTION -> "M_DRIVERACTIONS";
            case BALISE_ERROR, RADIO_ERROR -> "M_ERROR";
            case ONBOARD_EVENT -> "M_EVENTS";
            case DMI_SYMBOLS -> "DMI_SYMB_STATUS";
            case DMI_SOUNDS -> "DMI_SOUND_STATUS";
            case DMI_STATUS -> "SYSTEM_STATUS_MESSAGE";
            default -> null;
        };
    }

    /** Whether the variable is a set with a label per bit. */
    public static boolean isSet(Kind kind) {
        return kind == Kind.DMI_SYMBOLS || kind == Kind.DMI_SOUNDS || kind == Kind.DMI_STATUS;
    }

    /** Every label that any layout version gives the kind, sorted. */
    public static Set<String> all(Kind kind) {
        Set<String> labels = new TreeSet<>();
        String name = variable(kind);
        for (Schema schema : Subset027.dictionary().schemas()) {
            Variable variable = name == null ? null : schema.find(name);
            if (variable != null) {
                Meanings meanings = variable.meanings();
                for (Meanings.Entry entry : isSet(kind) ? meanings.flags() : meanings.values()) {
                    labels.add(entry.label());
                }
            }
        }
        labels.removeAll(Set.of("", "spare"));
        return Collections.unmodifiableSet(labels);
    }
}
