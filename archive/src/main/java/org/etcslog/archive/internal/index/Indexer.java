package org.etcslog.archive.internal.index;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.etcslog.analyzer.Incident;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.store.ArchivedIncident;
import org.etcslog.archive.internal.store.ArchivedResult;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.etcslog.reports.results.StoredResult;

/**
 * Writes to one generation of the index, a commit per entry. Lucene inverts one page on a thread of its own while the
 * caller fills the next.
 */
public final class Indexer implements Closeable {
    private static final int BUFFER_MEGABYTES = 48;
    /** A search has a bit for each, and Lucene's sets of bits end at 2^31. */
    private static final int MAX_PLACES = 2_100_000_000;

    private final Directory directory;
    private final ExecutorService inverter = Executors.newSingleThreadExecutor();
    private IndexWriter writer;
    private DirectoryReader reader;
    private IndexedEntries coverage;
    private Future<?> pending = CompletableFuture.completedFuture(null);
    private boolean dirty;
    private int places;

    /** Carries a failure of the index through the decoder, which must not take it for a fault of its input. */
    public static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        WriteFailure(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** Commits an empty index into a new generation. */
    public static int create(IndexFolder index) throws IOException {
        int generation = index.next();
        try (Directory directory = index.open(generation)) {
            commitEmpty(directory);
        }
        return generation;
    }

    public static void commitEmpty(Directory directory) throws IOException {
        try (IndexWriter writer = writer(directory)) {
            writer.setLiveCommitData(IndexedEntries.empty().data().entrySet());
            writer.commit();
        }
    }

    public Indexer(IndexFolder index, int generation) throws IOException {
        directory = index.open(generation);
        reader = index.read(directory);
        coverage = IndexedEntries.of(reader);
        places = Page.all(reader).stream()
                .mapToInt(page -> Page.places(page.size()))
                .sum();
        writer = writer(directory);
    }

    public IndexedEntries coverage() {
        return coverage;
    }

    /** Where the batches of a recording go. */
    public EventPages events(Entry entry) {
        return new EventPages(this, entry);
    }

    /** What the index holds now, committed or not. It is valid until the next call. */
    Duplicates held() throws IOException {
        return new Duplicates(Page.all(refreshed()));
    }

    private DirectoryReader refreshed() throws IOException {
        await();
        DirectoryReader newer = DirectoryReader.open(writer);
        reader.close();
        reader = newer;
        return reader;
    }

    /** The pages that hold one row, as each result does. */
    public List<Page> singleRows() throws IOException {
        return Page.all(refreshed()).stream().filter(page -> page.size() == 1).toList();
    }

    public void remove(ArchivedResult result) throws IOException {
        later(() -> writer.deleteDocuments(ResultTerms.identity(result)));
    }

    /**
     * Adds a result in place of one with its key.
     *
     * @param protocol its path from the archive's folder, or empty
     */
    public void add(Entry entry, int ordinal, ArchivedResult result, String protocol) throws IOException {
        StoredResult stored = result.stored();
        String run = result.inputs().isEmpty()
                ? entry.file().name()
                : result.inputs().get(0).name();
        List<String> outcome =
                List.of(stored.caseId(), stored.attempt(), stored.verdict().id(), protocol);
        int none = Timeline.ABSENT;
        ListedRow row =
                new ListedRow(ordinal, none, result.engine(), none, Key.RESULT, "", "", result.summary(), outcome);
        PageDraft draft = new PageDraft();
        ResultTerms.add(result, run, draft);
        Instant start = stored.start();
        draft.add(run, EventPages.NO_EVENTS, start == null ? Timeline.NO_TIME : start.toEpochMilli(), 0, row);
        reserve(draft);
        later(() -> writer.updateDocument(ResultTerms.identity(result), draft.document(entry.number())));
    }

    /** Adds an incident in place of one with its key. */
    public void add(Entry entry, int ordinal, ArchivedIncident archived) throws IOException {
        Incident incident = archived.incident();
        String run = archived.inputs().isEmpty()
                ? entry.file().name()
                : archived.inputs().get(0).name();
        int engine = Objects.requireNonNullElse(incident.engine(), Timeline.ABSENT);
        int speed = Objects.requireNonNullElse(incident.speedKmh(), Timeline.ABSENT);
        ListedRow row = new ListedRow(
                ordinal, Timeline.ABSENT, engine, speed, Key.INCIDENT, "", "", archived.summary(), List.of());
        PageDraft draft = new PageDraft();
        IncidentTerms.add(archived, draft);
        draft.add(run, EventPages.NO_EVENTS, incident.time().toEpochMilli(), 0, row);
        reserve(draft);
        later(() -> writer.updateDocument(IncidentTerms.identity(archived), draft.document(entry.number())));
    }

    /** Makes what was added visible and durable, and records whether that is the entry's content. */
    public void commit(int entry, boolean indexed) throws IOException {
        IndexedEntries next = coverage.with(entry, indexed);
        later(() -> {
            writer.setLiveCommitData(next.data().entrySet());
            return writer.commit();
        });
        await();
        coverage = next;
        dirty = false;
    }

    /** Forgets what was added since the last commit. */
    public void rollBack() throws IOException {
        if (dirty) {
            await();
            writer.rollback();
            writer = writer(directory);
            dirty = false;
        }
    }

    /** Lets running merges finish, so that searches meet few segments. */
    public void finish() throws IOException {
        rollBack();
        // The writer removes no file that a reader of its own still holds.
        reader.close();
        later(() -> {
            writer.close();
            return 0;
        });
        await();
    }

    @Override
    public void close() throws IOException {
        inverter.shutdown();
        IOUtils.close(reader, writer::rollback, directory);
    }

    /** Returns once the page before this one is in, so that its draft can be filled again. */
    void submit(PageDraft page, int entry) throws IOException {
        reserve(page);
        later(() -> writer.addDocument(page.document(entry)));
    }

    private void reserve(PageDraft page) {
        if (places > MAX_PLACES) {
            throw InputException.of("the archive", "it is full, with about 2 billion events", "start another one");
        }
        places += Page.places(page.size());
    }

    private void later(Callable<?> work) throws IOException {
        await();
        dirty = true;
        pending = inverter.submit(work);
    }

    private void await() throws IOException {
        try {
            pending.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            // A failed merge or flush closes the writer, and later calls only say that it is closed.
            Throwable cause = Objects.requireNonNullElse(writer.getTragicException(), e.getCause());
            throw IOUtils.rethrowAlways(cause);
        }
    }

    private static IndexWriter writer(Directory directory) throws IOException {
        return new IndexWriter(
                directory,
                new IndexWriterConfig()
                        .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                        .setMaxFullFlushMergeWaitMillis(0)
                        .setMergePolicy(
                                new TieredMergePolicy().setSegmentsPerTier(6).setFloorSegmentMB(4))
                        .setMergeScheduler(new QuietMerges()));
    }

    /** The writer keeps a merge's failure and reports it at the next call; thrown here, it would be a stack trace. */
    private static final class QuietMerges extends ConcurrentMergeScheduler {
        QuietMerges() {
            disableAutoIOThrottle();
        }

        @Override
        protected void handleMergeException(Throwable failure) {}
    }
}
