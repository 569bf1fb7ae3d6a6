package org.etcslog.decoder;

/** The ETCS level. Baseline 2 calls {@link #LNTC} level STM. */
public enum Level {
    L0,
    LNTC,
    L1,
    L2,
    L3
}
