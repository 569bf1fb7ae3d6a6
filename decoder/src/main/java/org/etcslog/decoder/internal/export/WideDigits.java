package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;

/** The decimal digits of a wide value. They take long to work out, and the driver's come in every record. */
final class WideDigits {
    private BigInteger last = BigInteger.ZERO;
    private byte[] digits = {'0'};

    byte[] of(BigInteger wide) {
        if (!wide.equals(last)) {
            last = wide;
            digits = wide.toString().getBytes(UTF_8);
        }
        return digits;
    }
}
