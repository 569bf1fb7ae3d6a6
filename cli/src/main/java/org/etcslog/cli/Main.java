package org.etcslog.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.etcslog.cli.internal.EtcslogCommand;
import org.etcslog.cli.internal.Terminal;

/** Starts etcslog. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(EtcslogCommand.run(
                args,
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal.detect()));
    }
}
