package org.etcslog.decoder.internal.rbc;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etcslog.common.ControlCharacters;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.WholeMessage;
import org.etcslog.decoder.internal.text.InputText;
import org.etcslog.decoder.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Writes a profile for a log: a pattern and a sample for each sort of line, for the user to name its event. */
public final class ProfileDraft {
    private static final int MOST_SORTS = 100;
    private static final int LONGEST_LEAD = 120;
    private static final int LONGEST_SAMPLE = 4_000;
    private static final int LEAD_WORDS = 6;
    private static final Pattern PART = Pattern.compile("[\\p{L}\\p{N}_]+|\\s+|.");
    private static final Pattern TRAIN_LABEL =
            Pattern.compile("(?i).*\\b(?:nid_engine|engine|obu|evc)(?:_?id)?\\W{1,3}");

    /** Lines that one pattern reads. */
    private static final class Sort {
        final LogRecord sample;
        final boolean printed;
        int count;

        Sort(LogRecord sample, boolean printed) {
            this.sample = sample;
            this.printed = printed;
        }
    }

    private final LogSurvey survey;
    private final Map<String, Sort> sorts = new LinkedHashMap<>();
    private @Nullable LogRecord message;
    private int messages;
    private int unlisted;

    private ProfileDraft(LogSurvey survey) {
        this.survey = survey;
    }

    /** The profile in YAML, or an {@link InputException} if the file is no text or has no line with a time. */
    public static String of(Input input, DecodeOptions options) throws IOException {
        if (!InputText.isText(input, options)) {
            throw InputException.of(
                    input.name(),
                    "is no text log",
                    "save a workbook as CSV first, or describe its columns as docs/profiles.md shows"
                            + InputText.encodingHint(input, options));
        }
        ProfileDraft draft = new ProfileDraft(new LogSurvey(() -> Lines.open(input, options, damage -> {}), true));
        try (LogRecords records = new LogRecords(Lines.open(input, options, damage -> {}))) {
            for (LogRecord record = records.next(); record != null; record = records.next()) {
                draft.see(record);
            }
        }
        if (draft.message == null && draft.sorts.isEmpty()) {
            throw InputException.of(
                    input.name(),
                    "has no line with a time that etcslog can find",
                    "write its patterns and its time format as docs/profiles.md shows");
        }
        return draft.text(input.name(), options);
    }

    private void see(LogRecord record) {
        if (!survey.messages(record).isEmpty()) {
            messages++;
            message = message == null ? record : message;
        } else if (!survey.expectsMessage(record)) {
            boolean printed = record.text().contains(PrintedMessage.NUMBER);
            String pattern = pattern(record, printed);
            Sort sort = sorts.size() < MOST_SORTS
                    ? sorts.computeIfAbsent(pattern, key -> new Sort(record, printed))
                    : sorts.get(pattern);
            if (sort == null) {
                unlisted++;
            } else {
                sort.count++;
            }
        }
    }

    /** The line's first words as they are, with any number for each of its numbers. The rest is the detail. */
    private String pattern(LogRecord record, boolean printed) {
        String text = record.text();
        int end = Math.min(LONGEST_LEAD, printed ? text.indexOf(PrintedMessage.NUMBER) : text.length());
        StringBuilder pattern = new StringBuilder("^");
        int fixed = 1;
        int words = 0;
        boolean named = false;
        Matcher parts = PART.matcher(text);
        for (MatchResult part :
                parts.results().takeWhile(found -> found.end() <= end).toList()) {
            String word = part.group();
            if (word.isBlank()) {
                pattern.append("\\s+");
            } else if (word.chars().anyMatch(Character::isDigit)) {
                boolean train = !named
                        && word.matches("\\d{1,7}")
                        && (TRAIN_LABEL.matcher(text.substring(0, part.start())).matches()
                                || survey.trains().engines().contains(Integer.valueOf(word)));
                pattern.append(train ? "(?<nid_engine>\\d+)" : "\\S+?");
                named |= train;
                fixed = train ? pattern.length() : fixed;
            } else if (Character.isLetter(word.charAt(0)) || word.charAt(0) == '_') {
                // Once the event and the train are named, ordinary words are the detail.
                if (++words > LEAD_WORDS
                        || (named && words > LEAD_WORDS / 2 && !word.equals(word.toUpperCase(Locale.ROOT)))) {
                    break;
                }
                fixed = pattern.append(word).length();
            } else {
                pattern.append(
                        word.matches("[\\\\^$.|?*+()\\[\\]{}]") ? "\\" + word : word.matches("[ -~]") ? word : ".");
            }
        }
        pattern.setLength(fixed);
        return pattern + (printed ? ".*?(?<fields>" + PrintedMessage.NUMBER + ".*)" : "\\W*(?<detail>.*)");
    }

    private String text(String name, DecodeOptions options) {
        StringBuilder yaml = new StringBuilder(
                "# A draft. Replace 'ignore' where a line tells one of these events, in its pattern and in its sample:\n");
        for (int i = 1; i < RbcValues.EVENTS.size(); i += 5) {
            yaml.append("#   ")
                    .append(String.join(", ", RbcValues.EVENTS.subList(i, Math.min(i + 5, RbcValues.EVENTS.size()))))
                    .append('\n');
        }
        yaml.append("format: 1\nprofile: ").append(quoted(name)).append('\n');
        if (options.zone() != null) {
            yaml.append("time: {zone: ").append(quoted(options.zone().getId())).append("}\n");
        }
        yaml.append("detect: true  # finds the times")
                .append(messages == 0 ? "" : ", and the " + messages + " lines with a message in hex")
                .append('\n');
        // A short pattern may match the lines of a longer one.
        List<Map.Entry<String, Sort>> ordered = sorts.entrySet().stream()
                .sorted((one, other) -> other.getValue().printed != one.getValue().printed
                        ? Boolean.compare(other.getValue().printed, one.getValue().printed)
                        : other.getKey().length() - one.getKey().length())
                .toList();
        yaml.append(ordered.isEmpty() ? "patterns: []\n" : "patterns:\n");
        for (Map.Entry<String, Sort> sort : ordered) {
            int count = sort.getValue().count;
            yaml.append("  - pattern: ")
                    .append(quoted(sort.getKey()))
                    .append("  # ")
                    .append(count)
                    .append(count == 1 ? " line\n" : " lines\n");
            yaml.append(sort.getValue().printed ? "" : "    event: ignore\n");
        }
        if (unlisted > 0) {
            yaml.append("  # ")
                    .append(unlisted)
                    .append(" lines of further sorts have no pattern yet, and would be reported as damage.\n");
        }
        yaml.append("samples:\n");
        if (message != null) {
            WholeMessage first = survey.messages(message).get(0);
            sample(
                    yaml,
                    message,
                    "{event: message, direction: "
                            + (WholeMessage.isToTrain(first.in(message.hex()))
                                    ? RbcValues.TO_TRAIN
                                    : RbcValues.TO_TRACK)
                            + "}");
        }
        for (Map.Entry<String, Sort> sort : ordered) {
            LogRecord sample = sort.getValue().sample;
            if (sample.text().length() <= LONGEST_SAMPLE) {
                sample(yaml, sample, sort.getValue().printed ? "{event: message}" : "{event: ignore}");
            }
        }
        return yaml.toString();
    }

    private static void sample(StringBuilder yaml, LogRecord record, String expected) {
        List<String> lines = record.place().cells();
        yaml.append("  - line: ")
                .append(
                        lines.size() == 1
                                ? quoted(lines.get(0))
                                : lines.stream()
                                        .map(line -> "\n      " + ControlCharacters.oneLine(line))
                                        .collect(Collectors.joining("", "|2-", "")))
                .append("\n    expect: ")
                .append(expected)
                .append('\n');
    }

    private static String quoted(String text) {
        return "'" + ControlCharacters.oneLine(text).replace("'", "''") + "'";
    }
}
