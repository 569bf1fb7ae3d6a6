package org.etcslog.archive.internal.web;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.archive.Server;
import org.etcslog.archive.internal.search.Searcher;
import org.etcslog.archive.internal.store.ArchivedResult;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Original;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.common.Resources;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.workbench.web.LoopbackServer;
import org.etcslog.workbench.web.WebReply;
import org.etcslog.workbench.web.WebRequest;

/** Routes the search page's requests. It only reads. */
public final class ArchiveSite implements LoopbackServer.Site {
    private static final Pattern ROUTE = Pattern.compile("/(hit|protocol|pdf)/(\\d{1,8})-(\\d{1,15})");
    private static final Pattern ORIGINAL = Pattern.compile("/original/(\\d{1,8})");

    private final Folder folder;
    private final Searcher searcher;
    private final ArchiveTimelines timelines;

    private ArchiveSite(Folder folder, Searcher searcher) {
        this.folder = folder;
        this.searcher = searcher;
        timelines = new ArchiveTimelines(folder);
    }

    public static Server serve(Folder folder, Searcher searcher, int port) throws IOException {
        ArchiveSite site = new ArchiveSite(folder, searcher);
        LoopbackServer server = LoopbackServer.start(port, site);
        return new Server() {
            @Override
            public URI address() {
                return server.address();
            }

            @Override
            public void close() {
                server.close();
                site.timelines.close();
            }
        };
    }

    @Override
    public boolean isWritable() {
        return false;
    }

    @Override
    public WebReply problem(int status, String message) {
        return Views.problem(status, status == 500 ? message + " Run 'etcslog archive verify'." : message);
    }

    @Override
    public WebReply answer(WebRequest request) throws IOException {
        String path = request.path();
        // A protocol links to the campaign page beside it; here, that is the list of all results.
        boolean campaign = path.equals("/protocol/index.html");
        Address address = campaign ? Address.of("kind:result") : Address.of(request);
        if (campaign || path.equals("/")) {
            return Views.of(SearchPage.of(searcher, address));
        }
        if (path.equals("/style.css")) {
            return WebReply.text(200, "text/css", Resources.text(ArchiveSite.class, "style.css"));
        }
        Originals originals = new Originals(folder);
        Matcher original = ORIGINAL.matcher(path);
        if (original.matches()) {
            Original file = entry(original.group(1)).file();
            return download(originals.readable(file), file);
        }
        Matcher timeline = ArchiveTimelines.ROUTE.matcher(path);
        if (timeline.lookingAt()) {
            return timelines.answer(entry(timeline.group(1)), timeline, request.below(timeline.group()));
        }
        Matcher hit = ROUTE.matcher(path);
        if (!hit.matches()) {
            return Views.problem(404, "There is no such page.");
        }
        return hit(hit.group(1), entry(hit.group(2)), Long.parseLong(hit.group(3)), address);
    }

    private WebReply hit(String view, Entry entry, long ordinal, Address address) throws IOException {
        Originals originals = new Originals(folder);
        if (entry.type() == Entry.Type.RECORDING) {
            return view.equals("hit")
                    ? Views.of(EventPage.of(entry, ordinal, originals, searcher, address))
                    : Views.problem(404, "An event has no protocol.");
        }
        ResultFile outline = ArchivedResult.outline(
                originals.readable(entry.file()), entry.file().name());
        if (view.equals("hit") && ordinal >= outline.results().size()) {
            return Views.of(IncidentPage.of(entry, ordinal, outline, address));
        }
        ResultPage page = ResultPage.of(entry, ordinal, outline, folder, address);
        if (view.equals("hit")) {
            return Views.of(page);
        }
        boolean pdf = view.equals("pdf");
        Optional<Original> file =
                entry.attachment(pdf ? page.result().pdf() : page.result().protocol());
        if (file.isEmpty()) {
            return Views.problem(404, "This result was added without that protocol.");
        }
        Path kept = originals.readable(file.get());
        return pdf ? download(kept, file.get()) : WebReply.protocol(kept);
    }

    private static WebReply download(Path kept, Original file) throws IOException {
        return WebReply.download(kept, file.name().substring(file.name().lastIndexOf('/') + 1));
    }

    private Entry entry(String digits) throws IOException {
        Catalog catalog = new Catalog(folder);
        int number = Integer.parseInt(digits);
        if (!catalog.numbers().contains(number)) {
            throw InputException.of("file " + number, "this archive has none", "search again");
        }
        return catalog.entry(number);
    }
}
