package org.etcslog.decoder.internal.capture;

import java.util.Map;

/** The reasons and sub-reasons of a disconnect, SUBSET-037-2 6.3.3.5. */
final class DisconnectReasons {
    private static final int FIRST_NATIONAL = 128;

    private record Reason(String words, Map<Integer, String> subReasons) {}

    private static final Map<Integer, Reason> REASONS = Map.of(
            0, new Reason("normal release", Map.of()),
            1,
                    new Reason(
                            "no transport service",
                            Map.of(
                                    1,
                                    "network error",
                                    2,
                                    "no resource",
                                    3,
                                    "temporarily unavailable",
                                    5,
                                    "cause unknown",
                                    6,
                                    "called user absent",
                                    8,
                                    "not registered")),
            3,
                    new Reason(
                            "missing or invalid parameter",
                            Map.of(
                                    2,
                                    "key missing",
                                    3,
                                    "other key problem",
                                    4,
                                    "key not valid now",
                                    29,
                                    "safety feature not supported")),
            4, new Reason("wrong MAC", Map.of(1, "in data", 2, "in AU2", 3, "in AU3", 4, "in AR")),
            5, new Reason("authentication replayed", Map.of()),
            6, new Reason("wrong direction flag", Map.of()),
            7, new Reason("set-up timed out", Map.of()),
            8, new Reason("invalid field", Map.of(4, "responding identity", 5, "malformed AU1")),
            9, new Reason("out of order", Map.of(1, "AU2 expected", 2, "AU3 expected", 3, "AR expected")),
            10, new Reason("wrong length", Map.of(1, "of AU1", 2, "of AU2", 3, "of AU3", 5, "of DT", 8, "of AR")));

    private DisconnectReasons() {}

    /** Such as "wrong MAC, in AU3 (reason 4/3)". */
    static String describe(int reason, int subReason) {
        Reason known = REASONS.get(reason);
        String words = known != null ? known.words : reason >= FIRST_NATIONAL ? "national reason" : "unknown reason";
        String more = known != null ? known.subReasons.get(subReason) : null;
        return words + (more == null ? "" : ", " + more) + " (reason " + reason + "/" + subReason + ")";
    }
}
