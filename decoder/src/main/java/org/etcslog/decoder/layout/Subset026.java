package org.etcslog.decoder.layout;

/** The ETCS language of SUBSET-026, with one {@link Schema} for each system version. */
public final class Subset026 {
    private static final Dictionary DICTIONARY = Dictionary.load(
            null,
            Subset026.class,
            "quantities.layout",
            "codes.layout",
            "qualifiers.layout",
            "packets-to-train.layout",
            "packets-to-track.layout",
            "messages.layout");

    private static final Schema[] SCHEMAS = DICTIONARY.schemas().toArray(new Schema[0]);
    private static final int[] M_VERSIONS = new int[SCHEMAS.length];

    static {
        for (int i = 0; i < SCHEMAS.length; i++) {
            M_VERSIONS[i] = mVersion(SCHEMAS[i]);
        }
    }

    private Subset026() {}

    public static Dictionary dictionary() {
        return DICTIONARY;
    }

    /** The schema of a system version written as X.Y. */
    public static Schema schema(String version) {
        return DICTIONARY.schema(version);
    }

    /** The schema by which to read an M_VERSION: its own, or else the nearest older one, or else the oldest. */
    public static Schema schema(int mVersion) {
        int nearest = SCHEMAS.length - 1;
        while (nearest > 0 && M_VERSIONS[nearest] > mVersion) {
            nearest--;
        }
        return SCHEMAS[nearest];
    }

    /** The M_VERSION that names a schema of this dictionary. */
    public static int mVersion(Schema schema) {
        String version = schema.version();
        return ((version.charAt(0) - '0') << 4) | (version.charAt(2) - '0');
    }
}
