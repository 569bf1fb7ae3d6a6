package org.etcslog.archive.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.etcslog.archive.internal.store.Original;

/** An answer to a request, with the rules that the browser is to hold it to. */
record Reply(int status, Map<String, String> headers, long length, Body body) {
    private static final String POLICY = "Content-Security-Policy";
    private static final String OWN_PAGE =
            "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; base-uri 'none';"
                    + " frame-ancestors 'none'";

    /** Anyone may have written a protocol. Its scripts run, but in no origin, so they cannot read the archive. */
    private static final String FOREIGN_PAGE =
            "sandbox allow-scripts allow-downloads allow-modals; default-src 'none'; script-src 'unsafe-inline';"
                    + " style-src 'unsafe-inline'; img-src data: blob:; font-src data:; frame-ancestors 'none'";

    /** Writes the content. */
    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    static Reply text(int status, String type, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        Map<String, String> headers = Map.of("Content-Type", type + "; charset=utf-8", POLICY, OWN_PAGE);
        return new Reply(status, headers, bytes.length, out -> out.write(bytes));
    }

    static Reply protocol(Path file) throws IOException {
        return file(file, Map.of("Content-Type", "text/html; charset=utf-8", POLICY, FOREIGN_PAGE));
    }

    static Reply download(Path file, Original original) throws IOException {
        String name = original.name().substring(original.name().lastIndexOf('/') + 1);
        String disposition = "attachment; filename=\"" + original.storedName() + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
        return file(file, Map.of("Content-Type", "application/octet-stream", "Content-Disposition", disposition));
    }

    void send(HttpExchange exchange) throws IOException {
        Headers sent = exchange.getResponseHeaders();
        headers.forEach(sent::set);
        sent.set("X-Content-Type-Options", "nosniff");
        sent.set("Referrer-Policy", "no-referrer");
        sent.set("Cross-Origin-Resource-Policy", "same-origin");
        sent.set("Cache-Control", "no-store");
        boolean empty = length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? -1 : length);
        if (!empty) {
            body.writeTo(exchange.getResponseBody());
        }
    }

    private static Reply file(Path file, Map<String, String> headers) throws IOException {
        return new Reply(200, headers, Files.size(file), out -> Files.copy(file, out));
    }
}
