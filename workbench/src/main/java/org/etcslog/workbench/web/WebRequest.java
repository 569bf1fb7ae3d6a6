package org.etcslog.workbench.web;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A request that the server has let through.
 *
 * @param path decoded, with its leading slash
 * @param body of a POST; null for a read
 */
public record WebRequest(
        String path,
        Map<String, String> parameters,
        @Nullable String body) {

    static WebRequest of(URI uri, @Nullable String body) {
        Map<String, String> given = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            given.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        return new WebRequest(String.valueOf(uri.getPath()), given, body);
    }

    /** The same request for what is served below a prefix of its path. */
    public WebRequest below(String prefix) {
        return new WebRequest(path.substring(prefix.length()), parameters, body);
    }

    /** Empty if it is not given. */
    public String text(String name) {
        return parameters.getOrDefault(name, "");
    }

    public long number(String name, long absent) {
        if (text(name).isEmpty()) {
            return absent;
        }
        if (!text(name).matches("-?\\d{1,15}")) {
            throw InputException.of("the address", "'" + name + "' is no whole number", "open the page anew");
        }
        return Long.parseLong(text(name));
    }
}
