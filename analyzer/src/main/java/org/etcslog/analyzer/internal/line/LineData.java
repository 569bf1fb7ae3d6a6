package org.etcslog.analyzer.internal.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Folding;
import org.etcslog.decoder.EtcsId;
import org.jspecify.annotations.Nullable;

/** The rows of a line's table, laid along a train's way. */
public record LineData(String file, List<LinePoint> points) {
    public static final LineData NONE = new LineData("", List.of());

    /** Further from every known group than this many metres, the train may be on another line. */
    private static final double REACH = 3_000;

    /** A signal or station further off says nothing of a place. */
    private static final double NEARBY = 1_500;

    /** The distance run between two groups may differ from the table's by this many metres, and 5 %. */
    private static final double SLACK = 25;

    /** Such as "km 12.480", "signal A1" or "signal A1 - 20 m". */
    private static final Pattern NAMED_PLACE =
            Pattern.compile("(?i)(km|signal)\\s+(.+?)((?:\\s+[-+]\\s*[\\d.,]+\\s*m)?)");

    /** A known group, and how many metres the train has run past it; negative before it. */
    private record Passed(LinePoint point, double past) {}

    /** Nearest first. */
    private List<Passed> around(Run run, long time) {
        double here = points.isEmpty() ? Double.NaN : run.odometer().at(time);
        return points.stream()
                .filter(point -> point.group() != null)
                .map(point -> new Passed(
                        point, here - run.odometer().nearestPassage(Objects.requireNonNull(point.group()), time)))
                .filter(passed -> Math.abs(passed.past()) <= 2 * REACH)
                .sorted(Comparator.comparingDouble(passed -> Math.abs(passed.past())))
                .toList();
    }

    /** 1 where the kilometres rise, -1 where they fall, and 0 if no second group agrees with the nearest. */
    private static int direction(List<Passed> around) {
        Passed nearest = around.get(0);
        for (Passed other : around) {
            double run = nearest.past() - other.past();
            double listed = other.point().metres() - nearest.point().metres();
            if (Math.abs(run) > 2 * SLACK && Math.abs(Math.abs(run) - Math.abs(listed)) <= SLACK + Math.abs(run) / 20) {
                return (int) Math.signum(run * listed);
            }
            // The kilometrage jumps between the two, and the train may be on either side of the jump.
            if (Math.abs(run) > 2 * SLACK && other.past() * nearest.past() < 0) {
                return 0;
            }
        }
        return 0;
    }

    private static boolean isOnLine(List<Passed> around) {
        return !around.isEmpty() && Math.abs(around.get(0).past()) <= REACH;
    }

    /** Such as "km 12.345, 120 m before signal A1", and the station; null off the line. */
    public @Nullable Text place(Run run, long time) {
        List<Passed> around = around(run, time);
        if (!isOnLine(around)) {
            return null;
        }
        Passed nearest = around.get(0);
        int direction = direction(around);
        List<Text> parts = new ArrayList<>();
        parts.add(
                direction != 0
                        ? Words.of("line.km", kilometres(nearest.point().metres() + direction * nearest.past()))
                        : beside(nearest, "km", kilometres(nearest.point().metres())));
        nearby(around, LinePoint::signal)
                .ifPresent(passed -> parts.add(
                        beside(passed, "signal", Text.of(passed.point().signal()))));
        nearby(around, LinePoint::station)
                .ifPresent(passed -> parts.add(Text.of(passed.point().station())));
        return Words.join(", ", parts);
    }

    private static Text beside(Passed passed, String what, Text name) {
        return Words.of(
                "line." + (passed.past() < 0 ? "before-" : "beyond-") + what,
                Words.number(Math.rint(Math.abs(passed.past())), "m"),
                name);
    }

    private static Text kilometres(double metres) {
        String digits = String.format(Locale.ROOT, "%.3f", metres / 1000);
        return Text.from(language -> language == Language.EN ? digits : digits.replace('.', ','));
    }

    private static Optional<Passed> nearby(List<Passed> around, Function<LinePoint, String> column) {
        return around.stream()
                .filter(passed -> Math.abs(passed.past()) <= NEARBY
                        && !column.apply(passed.point()).isEmpty())
                .findFirst();
    }

    /** The form's fields of the test site, with the decimal mark of the form's language. */
    public Map<FormField, String> site(Run run, long time, Language language) {
        List<Passed> around = around(run, time);
        Map<FormField, String> fields = new EnumMap<>(FormField.class);
        if (isOnLine(around)) {
            Map.<FormField, Function<LinePoint, String>>of(
                            FormField.SIGNAL, LinePoint::signal, FormField.STATION, LinePoint::station)
                    .forEach((field, column) -> nearby(around, column)
                            .ifPresent(passed -> fields.put(field, column.apply(passed.point()))));
            Passed nearest = around.get(0);
            fields.put(FormField.TRACK, nearest.point().track());
            fields.put(FormField.LINE, nearest.point().line());
            int direction = direction(around);
            fields.put(
                    FormField.KM,
                    direction == 0
                            ? ""
                            : kilometres(nearest.point().metres() + direction * nearest.past())
                                    .in(language));
            fields.values().removeIf(String::isEmpty);
        }
        return fields;
    }

    /** The nearest row that gives a value for the parameter. */
    public Optional<LinePoint> giving(String parameter, Run run, long time) {
        return around(run, time).stream()
                .filter(passed -> Math.abs(passed.past()) <= REACH)
                .map(Passed::point)
                .filter(point -> point.parameters().containsKey(parameter))
                .findFirst();
    }

    public static boolean isNamedPlace(String text) {
        return NAMED_PLACE.matcher(text.strip()).matches();
    }

    /** Whether a place that {@link #isNamedPlace is named} can be found with this table. */
    public boolean knows(String place) {
        return !points.isEmpty() && !candidates(place).isEmpty();
    }

    private List<Double> candidates(String place) {
        Matcher parts = NAMED_PLACE.matcher(place.strip());
        if (!parts.matches()) {
            return List.of();
        }
        return parts.group(1).equalsIgnoreCase("km")
                ? Stream.ofNullable(LineTable.metres(parts.group(2))).toList()
                : points.stream()
                        .filter(point -> Folding.fold(point.signal()).equals(Folding.fold(parts.group(2))))
                        .map(LinePoint::metres)
                        .toList();
    }

    /** A named place by balise group and distance, for a train that comes by at about this time; else null. */
    public @Nullable String byGroup(String place, Run run, long time) {
        List<Passed> around = around(run, time);
        int direction = isOnLine(around) ? direction(around) : 0;
        Matcher parts = NAMED_PLACE.matcher(place.strip());
        if (direction == 0 || !parts.matches()) {
            return null;
        }
        double here = around.get(0).point().metres() + direction * around.get(0).past();
        // Signals of different stations often share a name.
        double goal = candidates(place).stream()
                .min(Comparator.comparingDouble(metres -> Math.abs(metres - here)))
                .orElse(Double.NaN);
        LinePoint anchor = Collections.min(
                        around,
                        Comparator.comparingDouble(
                                passed -> Math.abs(passed.point().metres() - goal)))
                .point();
        long beyond = Math.round(direction * (goal - anchor.metres()));
        int group = Objects.requireNonNull(anchor.group());
        return Double.isNaN(goal) || Math.abs(beyond) > REACH
                ? null
                : EtcsId.text(group) + (beyond < 0 ? " - " : " + ") + Math.abs(beyond) + " m" + parts.group(3);
    }
}
