package org.etcslog.archive.internal.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.archive.Server;
import org.etcslog.archive.internal.search.Searcher;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Original;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.common.Resources;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** Listens on the loopback address, refuses whatever is not a plain read from this machine, and routes the rest. */
public final class WebServer implements Server {
    private static final int THREADS = 4;
    private static final int HTTP_PORT = 80;
    private static final Pattern ROUTE = Pattern.compile("/(hit|protocol|pdf)/(\\d{1,8})-(\\d{1,15})");
    private static final Pattern ORIGINAL = Pattern.compile("/original/(\\d{1,8})");

    private final HttpServer http;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final Views views = new Views();
    private final Folder folder;
    private final Searcher searcher;

    private WebServer(HttpServer http, Folder folder, Searcher searcher) {
        this.http = http;
        this.folder = folder;
        this.searcher = searcher;
    }

    public static Server start(Folder folder, Searcher searcher, int port) throws IOException {
        if (port < 0 || port > 0xFFFF) {
            throw InputException.of("--port", port + " is out of range", "give a number from 0 to 65535");
        }
        HttpServer http;
        try {
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        } catch (BindException e) {
            throw InputException.of(
                    "port " + port, "it is in use or not allowed", "choose another with --port, or 0 for any free one");
        }
        WebServer server = new WebServer(http, folder, searcher);
        http.createContext("/", server::handle);
        http.setExecutor(server.workers);
        http.start();
        return server;
    }

    @Override
    public URI address() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + "/");
    }

    @Override
    public void close() {
        http.stop(0);
        // An interrupt would close the index's files under every other reader.
        workers.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            answer(exchange).send(exchange);
        }
    }

    private Reply answer(HttpExchange exchange) {
        if (!isOwnHost(exchange.getRequestHeaders().get("Host"))) {
            return views.problem(403, "This archive answers only at " + address());
        }
        if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", "GET, HEAD");
            return views.problem(405, "This page is read-only.");
        }
        try {
            return route(exchange.getRequestURI());
        } catch (InputException e) {
            return views.problem(404, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            return views.problem(500, "The archive cannot be read (" + e + "); run 'etcslog archive verify'.");
        }
    }

    /** Another site can point its own name at 127.0.0.1, but it cannot make the browser send this name. */
    private boolean isOwnHost(@Nullable List<String> hosts) {
        if (hosts == null || hosts.size() != 1) {
            return false;
        }
        String host = hosts.get(0).toLowerCase(Locale.ROOT);
        String full = host.contains(":") ? host : host + ":" + HTTP_PORT;
        int port = http.getAddress().getPort();
        return full.equals("127.0.0.1:" + port) || full.equals("localhost:" + port);
    }

    private Reply route(URI uri) throws IOException {
        String path = String.valueOf(uri.getRawPath());
        // A protocol links to the campaign page beside it; here, that is the list of all results.
        boolean campaign = path.equals("/protocol/index.html");
        Address address = campaign ? Address.of("kind:result") : Address.parse(uri.getRawQuery());
        if (campaign || path.equals("/")) {
            SearchPage page = SearchPage.of(searcher, address);
            return views.page(page.error() == null ? 200 : 400, "search", page);
        }
        if (path.equals("/style.css")) {
            return Reply.text(200, "text/css", Resources.text(WebServer.class, "style.css"));
        }
        Originals originals = new Originals(folder);
        Matcher original = ORIGINAL.matcher(path);
        if (original.matches()) {
            Original file = entry(original.group(1)).file();
            return Reply.download(originals.readable(file), file);
        }
        Matcher hit = ROUTE.matcher(path);
        if (!hit.matches()) {
            return views.problem(404, "There is no such page.");
        }
        return hit(hit.group(1), entry(hit.group(2)), Long.parseLong(hit.group(3)), address);
    }

    private Reply hit(String view, Entry entry, long ordinal, Address address) throws IOException {
        Originals originals = new Originals(folder);
        if (entry.type() == Entry.Type.RECORDING) {
            return view.equals("hit")
                    ? views.page(200, "event", EventPage.of(entry, ordinal, originals, searcher, address))
                    : views.problem(404, "An event has no protocol.");
        }
        ResultPage page = ResultPage.of(entry, ordinal, folder, address);
        if (view.equals("hit")) {
            return views.page(200, "result", page);
        }
        boolean pdf = view.equals("pdf");
        Optional<Original> file =
                entry.attachment(pdf ? page.result().pdf() : page.result().protocol());
        if (file.isEmpty()) {
            return views.problem(404, "This result was added without that protocol.");
        }
        Path kept = originals.readable(file.get());
        return pdf ? Reply.download(kept, file.get()) : Reply.protocol(kept);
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
