package org.etcslog.workbench.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** Listens on 127.0.0.1, answers only under its own name, and takes a write only from its own pages. */
public final class LoopbackServer implements AutoCloseable {
    private static final int HTTP_PORT = 80;
    private static final int LARGEST_BODY = 1 << 18;

    private final HttpServer http;

    /** A playing video holds a thread for as long as the browser takes its time. */
    private final ExecutorService workers = Executors.newCachedThreadPool();

    private final Site site;

    /** What is served. */
    public interface Site {
        /** An {@link InputException} is shown to the user as it is. */
        WebReply answer(WebRequest request) throws IOException;

        /** Whether it takes POST requests. */
        boolean isWritable();

        WebReply problem(int status, String message);
    }

    private LoopbackServer(HttpServer http, Site site) {
        this.http = http;
        this.site = site;
    }

    /** Port 0 takes a free one. */
    public static LoopbackServer start(int port, Site site) throws IOException {
        if (port < 0 || port > 0xFFFF) {
            throw InputException.of("--port", port + " is out of range", "give a number from 0 to 65535");
        }
        // Otherwise every answer waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer http;
        try {
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        } catch (BindException e) {
            throw InputException.of(
                    "port " + port, "it is in use or not allowed", "choose another with --port, or 0 for any free one");
        }
        LoopbackServer server = new LoopbackServer(http, site);
        http.createContext("/", server::handle);
        http.setExecutor(server.workers);
        http.start();
        return server;
    }

    /** Such as {@code http://127.0.0.1:8026/}. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + "/");
    }

    @Override
    public void close() {
        http.stop(0);
        // An interrupt would close a file's channel under every other reader.
        workers.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            answer(exchange).send(exchange);
        }
    }

    private WebReply answer(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        if (!isOwnHost(headers.get("Host"))) {
            return site.problem(403, "etcslog answers only at " + address());
        }
        boolean write = site.isWritable() && exchange.getRequestMethod().equals("POST");
        if (!write && !Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", site.isWritable() ? "GET, HEAD, POST" : "GET, HEAD");
            return site.problem(405, site.isWritable() ? "Use GET or POST." : "This page is read-only.");
        }
        if (write && !List.of("http://" + headers.getFirst("Host")).equals(headers.get("Origin"))) {
            return site.problem(403, "Only the page at " + address() + " may change anything.");
        }
        try {
            byte[] body = write ? exchange.getRequestBody().readNBytes(LARGEST_BODY + 1) : null;
            if (body != null && body.length > LARGEST_BODY) {
                return site.problem(413, "This is too long for a run sheet; shorten it.");
            }
            return site.answer(WebRequest.of(
                    exchange.getRequestURI(), body == null ? null : new String(body, StandardCharsets.UTF_8)));
        } catch (InputException e) {
            return site.problem(write ? 422 : 404, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            return site.problem(500, "This could not be done (" + e + ").");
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
}
