package org.etcslog.cli.internal;

/** The exit codes of every command. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int NOK = 1;
    static final int UNUSABLE = 2;
    static final int UNDECIDED = 3;

    private ExitCode() {}
}
