package org.etcslog.workbench.internal.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.analyzer.EventText;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.TrainCourse.TimedRows;
import org.etcslog.common.Folding;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;
import org.etcslog.reports.DocumentParts;

/** Says which of a train's records a filter lets through. Each distinct wording is folded once, and searched once. */
final class RecordFinder {
    private static final Pattern VARIABLE = Pattern.compile("([A-Za-z]+_\\w+)(?: *[=:] *(\\d{1,18}))?");

    private static final int GENERAL_MESSAGE = 24;
    private static final int POSITION_REPORT = 136;
    private static final int ACKNOWLEDGEMENT = 146;

    private final Timeline timeline;
    private final TimedRows rows;

    /** By index, the number of its wording from 1; 0 until it is asked for. */
    private final int[] wordings;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Integer> examples = new ArrayList<>();
    private final Map<Language, List<String>> folded = new EnumMap<>(Language.class);

    RecordFinder(Timeline timeline, TimedRows rows) {
        this.timeline = timeline;
        this.rows = rows;
        wordings = new int[rows.size()];
    }

    TimedRows rows() {
        return rows;
    }

    /** So that the first search does not wait. */
    void prepare() {
        IntPredicate shown = ofGroup("");
        for (int i = 0; i < rows.size(); i++) {
            if (shown.test(i)) {
                wording(i);
            }
        }
    }

    /** {@code group} is empty for all but the periodic records, or {@code all}, or one of the protocol's kinds. */
    IntPredicate filter(String group, String query, Language language) {
        IntPredicate filter =
                group.isEmpty() && query.isBlank() ? ofGroup("").and(index -> !isRoutine(index)) : ofGroup(group);
        Matcher variable = VARIABLE.matcher(query.strip());
        if (variable.matches()) {
            String name = variable.group(1).toUpperCase(Locale.ROOT);
            long value = variable.group(2) == null ? Timeline.ABSENT : Long.parseLong(variable.group(2));
            return filter.and(index -> holds(timeline.payload(rows.row(index)), name, value));
        }
        // A number or a short word is meant whole: 3 is not message 136, and TR is not in "train".
        List<Pattern> words = Stream.of(Folding.fold(query).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Pattern.compile(
                        word.length() <= 2 || word.matches("\\d+")
                                ? "(?<![\\p{L}\\d])" + Pattern.quote(word) + "(?![\\p{L}\\d])"
                                : Pattern.quote(word)))
                .toList();
        BitSet tried = new BitSet();
        BitSet fits = new BitSet();
        return words.isEmpty()
                ? filter
                : filter.and(index -> {
                    int number = wordings[index] != 0 ? wordings[index] : wording(index);
                    if (!tried.get(number)) {
                        String text = text(number, language);
                        tried.set(number);
                        fits.set(
                                number,
                                words.stream()
                                        .allMatch(word -> word.matcher(text).find()));
                    }
                    return fits.get(number);
                });
    }

    private IntPredicate ofGroup(String group) {
        boolean[] kinds = new boolean[Kind.values().length];
        for (Kind kind : Kind.values()) {
            kinds[slot(kind)] = group.isEmpty()
                    ? !DocumentParts.isPeriodic(kind)
                    : group.equals("all") || DocumentParts.group(kind).equals(group);
        }
        return index -> kinds[slot(timeline.kind(rows.row(index)))] || (group.isEmpty() && changesState(index));
    }

    @SuppressWarnings("EnumOrdinal")
    private static int slot(Kind kind) {
        return kind.ordinal();
    }

    /** Position reports, acknowledgements and signs of life would bury the rest. A search finds them. */
    private boolean isRoutine(int index) {
        Kind kind = timeline.kind(rows.row(index));
        if (kind != Kind.RADIO_TO_TRAIN && kind != Kind.RADIO_TO_TRACK) {
            return false;
        }
        Payload payload = timeline.payload(rows.row(index));
        long message = payload.first("NID_MESSAGE");
        int packet = payload.indexOf("NID_PACKET", 0);
        return message == ACKNOWLEDGEMENT
                || (message == GENERAL_MESSAGE && packet < 0)
                || (message == POSITION_REPORT && payload.indexOf("NID_PACKET", packet + 1) < 0);
    }

    /** A change of level or mode has no record of its own: it shows in a periodic one. */
    private boolean changesState(int index) {
        int row = rows.row(index);
        if (timeline.kind(row) != Kind.GENERAL) {
            return false;
        }
        for (int before = index - 1; before >= 0; before--) {
            int other = rows.row(before);
            if (timeline.kind(other) == Kind.GENERAL) {
                return timeline.mode(other) != timeline.mode(row) || timeline.level(other) != timeline.level(row);
            }
        }
        return true;
    }

    private static boolean holds(Payload payload, String name, long value) {
        for (int i = payload.indexOf(name, 0); i >= 0; i = payload.indexOf(name, i + 1)) {
            if (value == Timeline.ABSENT || payload.value(i) == value) {
                return true;
            }
        }
        return false;
    }

    private synchronized int wording(int index) {
        if (wordings[index] == 0) {
            int row = rows.row(index);
            wordings[index] = numbers.computeIfAbsent(state(row) + timeline.summary(row), text -> {
                examples.add(row);
                return examples.size();
            });
        }
        return wordings[index];
    }

    private String state(int row) {
        return timeline.mode(row) == null ? "" : timeline.level(row) + " " + timeline.mode(row) + " ";
    }

    private synchronized String text(int number, Language language) {
        List<String> texts = folded.computeIfAbsent(language, none -> new ArrayList<>());
        while (texts.size() < number) {
            int row = examples.get(texts.size());
            String own = language == Language.EN ? "" : EventText.in(language, timeline.event(row));
            texts.add(Folding.fold(state(row) + timeline.summary(row) + " " + own));
        }
        return texts.get(number - 1);
    }
}
