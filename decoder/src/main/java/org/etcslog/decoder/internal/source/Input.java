package org.etcslog.decoder.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.etcslog.decoder.Source;

/** A file, or an entry of a zip, with any gzip undone. */
public interface Input {
    /** See {@link org.etcslog.decoder.Source#name()}. */
    String name();

    /** The file on disk; for an entry, the zip. */
    Path path();

    /** Whether the user named it, and it was not found in a folder or zip. */
    default boolean named() {
        return true;
    }

    /** The first 64 KiB, or all of a shorter input. */
    byte[] head();

    /** A new stream from the first byte. */
    InputStream open() throws IOException;

    /** The other inputs, for a file whose dates need them. They are read for this, so it is slow. */
    default List<Source> others() {
        return List.of();
    }

    /** A reader has met a line whose bytes are no text in this encoding. */
    default void undecodable(long line, Charset charset) {}
}
