package org.etcslog.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/**
 * A command's way in and out: results go to {@code out}, progress and warnings to {@code err}.
 *
 * @param bytes standard output for binary formats; flush {@code out} before using it
 * @param showsProgress whether {@code err} is a terminal on which a bar disturbs nothing
 */
record Streams(
        InputStream in,
        PrintWriter out,
        OutputStream bytes,
        PrintWriter err,
        boolean interactive,
        boolean showsProgress) {

    Streams withoutProgress() {
        return new Streams(in, out, bytes, err, interactive, false);
    }

    void warn(String sentence) {
        err.println("warning: " + sentence);
    }

    void error(String message) {
        err.println("error: " + message);
    }
}
