package org.etcslog.decoder;

import org.jspecify.annotations.Nullable;

/**
 * Where the train's front end was, relative to the last relevant balise group (LRBG).
 *
 * @param metres the distance from the group along the train's orientation, negative before the group
 * @param doubtOver the confidence interval's over-reading amount in metres
 * @param doubtUnder the confidence interval's under-reading amount in metres
 */
public record Position(
        int nidC,
        int nidBg,
        @Nullable Double metres,
        @Nullable Double doubtOver,
        @Nullable Double doubtUnder) {}
