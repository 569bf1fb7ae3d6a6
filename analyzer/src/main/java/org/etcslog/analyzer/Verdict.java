package org.etcslog.analyzer;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The outcome of one attempt. */
public enum Verdict {
    /** Every checkpoint holds. */
    OK("ok"),
    /** Every checkpoint holds, by a path that the document allows with remarks. */
    @JsonProperty("okmB")
    OK_MB("okmB"),
    /** A checkpoint failed. */
    NOK("nok"),
    /** None failed, and some are unobserved. */
    OPEN("open"),
    /** The start conditions or the testers' stimulus never occur, or the testers aborted the attempt. */
    NOT_RUN("not-run");

    private final String id;

    Verdict(String id) {
        this.id = id;
    }

    /** The name in result.json and on the forms. */
    public String id() {
        return id;
    }
}
