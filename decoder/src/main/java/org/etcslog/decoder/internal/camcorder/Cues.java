package org.etcslog.decoder.internal.camcorder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Lines;

/** The observations in the cues of an SRT or WebVTT file. */
final class Cues {
    private static final String TIME = "(?:(\\d{1,3}):)?([0-5]?\\d):([0-5]?\\d)(?:[.,:](\\d{1,3}))?";
    static final Pattern TIMING = Pattern.compile("\\h*" + TIME + "\\h*-->\\h*" + TIME + "(?:\\h.*)?");

    /** Subtitle editors leave a frame or two between cues that follow each other. */
    private static final long SEAMLESS_MILLIS = 100;

    private static final Pattern MARKUP = Pattern.compile("</?[A-Za-z0-9][^<>]{0,200}>|\\{\\\\[^{}]{0,200}}");
    private static final Pattern KEYWORD =
            Pattern.compile("(symbol|text|speed|marker)\\b\\h*[:,=]?\\h*(.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern CODES = Pattern.compile("(?:[A-Z]{2,3}\\d\\d[a-z]?[\\h,;]*){1,50}+");
    private static final Pattern SEPARATOR = Pattern.compile("[\\h,;:=]+");

    /** An observation at a position in the video. */
    record Timed(long millis, long line, Observation observation) {}

    private record Shown(long from, long to, long line) {}

    private final List<Timed> moments = new ArrayList<>();
    private final Map<Observation, List<Shown>> shown = new LinkedHashMap<>();

    private Cues() {}

    /** Oldest first. A symbol or text comes with its cue and goes with it, unless the next cue carries it on. */
    static List<Timed> read(Lines lines) throws IOException {
        Cues cues = new Cues();
        long from = -1;
        long to = -1;
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher timing = TIMING.matcher(line);
            try {
                if (timing.matches()) {
                    from = millis(timing, 1);
                    to = millis(timing, 5);
                    if (to < from) {
                        from = -1;
                        throw new BadRow("the cue ends before it begins, and is left out");
                    }
                } else if (line.contains("->") && Character.isDigit(line.strip().charAt(0))) {
                    from = -1;
                    throw BadRow.of(line, "is not a cue's timing, so the cue is left out");
                } else if (line.isBlank()) {
                    from = -1;
                } else if (from >= 0) {
                    cues.add(plain(line), new Shown(from, to, lines.number()));
                } else if (KEYWORD.matcher(plain(line)).matches()) {
                    throw BadRow.of(line, "stands outside any cue");
                }
            } catch (BadRow e) {
                lines.reject(e.reason());
            }
        }
        return cues.inOrder();
    }

    private void add(String line, Shown cue) {
        for (Observation observation : observations(line)) {
            if (observation.lasts()) {
                shown.computeIfAbsent(observation, o -> new ArrayList<>()).add(cue);
            } else {
                moments.add(new Timed(cue.from, cue.line, observation));
            }
        }
    }

    private static List<Observation> observations(String line) {
        if (line.chars().allMatch(Character::isDigit)) {
            // The number of the next cue, where the blank line before it is missing.
            return List.of();
        }
        Matcher keyword = KEYWORD.matcher(line);
        boolean named = keyword.matches();
        String kind = named
                ? keyword.group(1).toLowerCase(Locale.ROOT)
                : CODES.matcher(line).matches() ? "symbol" : "marker";
        String rest = named ? keyword.group(2) : line;
        return switch (kind) {
            case "symbol" ->
                Stream.of(SEPARATOR.split(rest))
                        .map(code -> Observation.of(kind, code, "on"))
                        .toList();
            case "speed" -> {
                String[] parts = SEPARATOR.split(rest, 2);
                boolean whichIsSaid = parts.length == 2 && !rest.isEmpty() && !Character.isDigit(rest.charAt(0));
                yield List.of(
                        whichIsSaid ? Observation.of(kind, parts[0], parts[1]) : Observation.of(kind, "train", rest));
            }
            default -> List.of(Observation.of(kind, rest, kind.equals("text") ? "on" : ""));
        };
    }

    private List<Timed> inOrder() {
        List<Timed> all = new ArrayList<>(moments);
        shown.forEach((observation, cues) -> {
            cues.sort(Comparator.comparingLong(Shown::from));
            Shown latest = null;
            for (Shown cue : cues) {
                if (latest == null || cue.from > latest.to + SEAMLESS_MILLIS) {
                    if (latest != null) {
                        all.add(new Timed(latest.to, latest.line, observation.off()));
                    }
                    all.add(new Timed(cue.from, cue.line, observation));
                }
                latest = latest == null || cue.to > latest.to ? cue : latest;
            }
            if (latest != null) {
                all.add(new Timed(latest.to, latest.line, observation.off()));
            }
        });
        all.sort(Comparator.comparingLong(Timed::millis).thenComparingLong(Timed::line));
        return all;
    }

    private static String plain(String line) {
        return MARKUP.matcher(line)
                .replaceAll("")
                .replace("&nbsp;", " ")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replace('\u00A0', ' ')
                .strip();
    }

    private static long millis(Matcher timing, int group) {
        String hours = timing.group(group);
        String fraction = timing.group(group + 3);
        long minutes = (hours == null ? 0 : Long.parseLong(hours)) * 60 + Long.parseLong(timing.group(group + 1));
        return (minutes * 60 + Long.parseLong(timing.group(group + 2))) * 1000
                + (fraction == null ? 0 : Long.parseLong((fraction + "00").substring(0, 3)));
    }
}
