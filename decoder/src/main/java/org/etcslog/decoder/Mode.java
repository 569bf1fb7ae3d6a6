package org.etcslog.decoder;

/** The on-board mode, by its two-letter name in SUBSET-026 chapter 4. {@link #SE} exists in Baseline 2 only. */
public enum Mode {
    FS,
    OS,
    SR,
    SH,
    UN,
    SL,
    SB,
    TR,
    PT,
    SF,
    IS,
    NL,
    LS,
    SN,
    RV,
    PS,
    AD,
    SM,
    SE
}
