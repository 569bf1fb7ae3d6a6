package org.etcslog.cli.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.common.Encodings;
import org.etcslog.common.Quoting;
import org.etcslog.decoder.InputException;
import picocli.CommandLine.Option;

/** {@code --encoding}. */
final class EncodingFlag {
    @Option(
            names = "--encoding",
            paramLabel = "[FILE=]NAME",
            description = "The encoding of text files that are not UTF-8, such as windows-1250, or of one:"
                    + " rbc.csv=windows-1250. May be repeated.")
    private List<String> typed = new ArrayList<>();

    Encodings encodings() {
        Charset general = null;
        Map<String, Charset> byFile = new HashMap<>();
        for (String one : typed) {
            int equals = one.lastIndexOf('=');
            Charset charset = charset(one.substring(equals + 1).strip());
            if (equals >= 0) {
                byFile.put(one.substring(0, equals), charset);
            } else if (general == null || general.equals(charset)) {
                general = charset;
            } else {
                throw InputException.of("--encoding", "two encodings are given for all files", "write FILE=" + one);
            }
        }
        return new Encodings(general, byFile);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw InputException.of("--encoding", Quoting.quote(name) + " is no encoding", Encodings.EXAMPLES);
        }
    }
}
