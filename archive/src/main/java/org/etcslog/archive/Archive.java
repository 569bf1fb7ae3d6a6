package org.etcslog.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.etcslog.archive.internal.intake.Intake;
import org.etcslog.archive.internal.intake.Verifier;
import org.etcslog.archive.internal.search.Matches;
import org.etcslog.archive.internal.search.Searcher;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.web.ArchiveSite;
import org.etcslog.decoder.DecodeOptions;

/**
 * An archive, open for searching. It is thread-safe, takes no lock, and sees each file as soon as a writer has added
 * it. A wrong query or a folder that is no archive is an {@link org.etcslog.decoder.InputException}.
 */
public final class Archive implements Closeable {
    private final Folder folder;
    private final Searcher searcher;

    /** Hears how far adding has come. */
    public interface Listener {
        /** All files before this one, which counts from 1, are safe in the archive or were reported. */
        void begins(Path file, int number, int total);
    }

    private Archive(Folder folder) {
        this.folder = folder;
        searcher = new Searcher(folder);
    }

    public static Archive open(Path folder) throws IOException {
        return new Archive(Folder.open(folder));
    }

    /**
     * Adds recordings and results, and starts the archive if there is none. Each file goes in wholly or not at all.
     *
     * @param options also says who is told of progress, of unusable files, and of notices such as damage
     */
    public static Added add(Path folder, List<Path> filesAndFolders, DecodeOptions options) throws IOException {
        return add(folder, filesAndFolders, options, (file, number, total) -> {});
    }

    /** Adds likewise, and tells of each file as its turn comes. */
    public static Added add(Path folder, List<Path> filesAndFolders, DecodeOptions options, Listener listener)
            throws IOException {
        return Intake.add(folder, filesAndFolders, options, listener::begins);
    }

    /**
     * Indexes all originals anew. Searches use the old index until the new one is complete.
     *
     * @param options only its listeners and threads count: each file is read as it was when added
     */
    public static Added rebuild(Path folder, DecodeOptions options) throws IOException {
        return Intake.rebuild(Folder.open(folder), options);
    }

    /**
     * Deletes files from the archive for good, and indexes the rest anew.
     *
     * @param files each a name, as it was added, or a number in the catalog
     */
    public static Added remove(Path folder, List<String> files, DecodeOptions options) throws IOException {
        return Intake.rebuild(Folder.open(folder), options, files);
    }

    /**
     * Checks every original against its hash, and the index against its checksums. Nothing is written.
     *
     * @param progress told each further number of bytes that is done
     */
    public static Verification verify(Path folder, LongConsumer progress) throws IOException {
        return Verifier.verify(Folder.open(folder), progress);
    }

    public Hits search(Search search) throws IOException {
        return searcher.search(search, Matches::hits);
    }

    /** Serves the search page on 127.0.0.1. Port 0 takes a free one. */
    public Server serve(int port) throws IOException {
        return ArchiveSite.serve(folder, searcher, port);
    }

    @Override
    public void close() throws IOException {
        searcher.close();
    }
}
