package org.etcslog.decoder;

/** The identity of a balise group or an RBC as one number, as in NID_LRBG: NID_C, and then 14 bits for NID_BG or NID_RBC. */
public final class EtcsId {
    public static final int HIGHEST_NUMBER = 16_383;

    private static final int HIGHEST_COUNTRY = 1023;
    private static final int NUMBER_BITS = 14;

    private EtcsId() {}

    public static boolean fits(long country, long number) {
        return country >= 0 && country <= HIGHEST_COUNTRY && number >= 0 && number <= HIGHEST_NUMBER;
    }

    /** {@link Timeline#ABSENT} if either is. */
    public static int of(long country, long number) {
        return country == Timeline.ABSENT || number == Timeline.ABSENT
                ? Timeline.ABSENT
                : (int) (country << NUMBER_BITS | number);
    }

    /** NID_C; {@link Timeline#ABSENT} for an absent identity. */
    public static int country(int id) {
        return id >> NUMBER_BITS;
    }

    /** NID_BG or NID_RBC. */
    public static int number(int id) {
        return id & HIGHEST_NUMBER;
    }

    /** As people write it, such as 262/15438. */
    public static String text(int id) {
        return country(id) + "/" + number(id);
    }
}
