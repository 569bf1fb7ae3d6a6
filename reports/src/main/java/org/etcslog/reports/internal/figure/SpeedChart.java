package org.etcslog.reports.internal.figure;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.etcslog.analyzer.TrainState;
import org.etcslog.reports.internal.figure.Drawing.Anchor;
import org.etcslog.reports.internal.figure.Drawing.Font;
import org.etcslog.reports.internal.figure.Drawing.Point;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/** Speed over time or distance as a still picture, for paper and for readers without JavaScript. */
public final class SpeedChart {
    private static final int WIDTH = 760;
    private static final int LEFT = 66;
    private static final int RIGHT = WIDTH - 22;
    private static final int TOP = 38;
    private static final int BOTTOM = 168;
    private static final int LANES = BOTTOM + 20;
    private static final int LANE = 15;
    private static final int DAY = 86_400;
    private static final List<Integer> TIME_STEPS = List.of(1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final Font AXIS = new Font(9, Drawing.MUTED, false);
    private static final Font BAND = new Font(9, Drawing.INK, false);
    private static final List<Series> SERIES = List.of(
            new Series("target_speed", TrainState::targetSpeed, Drawing.MUTED, 1, 1.5, true),
            new Series("permitted_speed", TrainState::permittedSpeed, Drawing.AMBER, 1.2, 4, true),
            new Series("train_speed", TrainState::speed, Drawing.BLUE, 1.8, 0, false));

    private final Journey journey;
    private final DocumentWords words;
    private final List<Double> xs;
    private final ToDoubleFunction<Journey.Mark> place;
    private final double first;
    private final double span;
    private final Drawing drawing;

    /** A stepped series holds its value until the next one. */
    private record Series(
            String key,
            Function<TrainState, @Nullable Integer> value,
            int colour,
            double width,
            double dash,
            boolean stepped) {}

    private SpeedChart(
            Journey journey, DocumentWords words, String title, List<Double> xs, ToDoubleFunction<Journey.Mark> place) {
        this.journey = journey;
        this.words = words;
        this.xs = xs;
        this.place = place;
        first = xs.get(0);
        span = Math.max(1, xs.get(xs.size() - 1) - first);
        drawing = new Drawing(title, WIDTH, LANES + LANE * (journey.lanes().size() + 1) + 4);
    }

    public static Drawing overTime(Journey journey, DocumentWords words) {
        SpeedChart chart =
                new SpeedChart(journey, words, words.get("over_time"), journey.seconds(), Journey.Mark::seconds);
        double least = chart.span / 8;
        double step = TIME_STEPS.stream()
                .filter(seconds -> seconds >= least)
                .findFirst()
                .map(Integer::doubleValue)
                .orElseGet(() -> 3600 * round(least / 3600));
        return chart.draw(step, value -> TIME.format(LocalTime.ofSecondOfDay((long) value % DAY)));
    }

    public static Drawing overDistance(Journey journey, DocumentWords words) {
        SpeedChart chart =
                new SpeedChart(journey, words, words.get("over_distance"), journey.metres(), Journey.Mark::metres);
        return chart.draw(round(chart.span / 8), value -> (long) value + " m");
    }

    /** The next of 1, 2, 5, 10, 20 and so on. */
    private static double round(double least) {
        for (double power = 1; ; power *= 10) {
            for (int factor : new int[] {1, 2, 5}) {
                if (factor * power >= least) {
                    return factor * power;
                }
            }
        }
    }

    private Drawing draw(double step, DoubleFunction<String> tick) {
        int fastest = SERIES.stream()
                .flatMap(this::values)
                .max(Comparator.naturalOrder())
                .orElse(0);
        int speedStep = (int) round(Math.max(10, fastest / 5.0));
        int ceiling = (fastest / speedStep + 1) * speedStep;
        journey.gaps().forEach(this::gap);
        for (int speed = 0; speed <= ceiling; speed += speedStep) {
            drawing.line(LEFT, y(speed, ceiling), RIGHT, y(speed, ceiling), Drawing.RULE, 0.6, 0);
            drawing.label(LEFT - 6, y(speed, ceiling) + 3, speed + (speed == ceiling ? " km/h" : ""), AXIS, Anchor.END);
        }
        for (long n = (long) Math.ceil(first / step); n * step <= first + span; n++) {
            drawing.line(x(n * step), BOTTOM, x(n * step), BOTTOM + 3, Drawing.MUTED, 0.6, 0);
            drawing.label(x(n * step), BOTTOM + 13, tick.apply(n * step), AXIS, Anchor.MIDDLE);
        }
        steps();
        SERIES.forEach(series -> series(series, ceiling));
        journey.failures().forEach(this::failure);
        legend();
        for (int i = 0; i < journey.lanes().size(); i++) {
            lane(journey.lanes().get(i), LANES + i * LANE);
        }
        balises(LANES + journey.lanes().size() * LANE);
        return drawing;
    }

    private Stream<Integer> values(Series series) {
        return journey.states().stream().map(series.value()).filter(Objects::nonNull);
    }

    private void series(Series series, int ceiling) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            Integer value = series.value().apply(journey.states().get(i));
            if (series.stepped() && !points.isEmpty()) {
                extend(
                        points,
                        new Point(x(xs.get(i)), points.get(points.size() - 1).y()));
            }
            if (value == null) {
                drawing.line(points, series.colour(), series.width(), series.dash());
                points = new ArrayList<>();
            } else {
                extend(points, new Point(x(xs.get(i)), y(value, ceiling)));
            }
        }
        drawing.line(points, series.colour(), series.width(), series.dash());
    }

    /** Adds a point, or lengthens the level stretch that it continues. */
    private static void extend(List<Point> points, Point next) {
        int size = points.size();
        if (size >= 2
                && points.get(size - 1).y() == next.y()
                && points.get(size - 2).y() == next.y()) {
            points.set(size - 1, next);
        } else {
            points.add(next);
        }
    }

    private void legend() {
        drawing.label(0, 10, drawing.title(), new Font(10.5, Drawing.INK, true), Anchor.START);
        double right = RIGHT;
        for (Series series : SERIES) {
            if (values(series).findAny().isPresent()) {
                String name = words.get(series.key());
                double left = right - AXIS.width(name);
                drawing.label(left, 10, name, AXIS, Anchor.START);
                drawing.line(left - 24, 7, left - 4, 7, series.colour(), series.width(), series.dash());
                right = left - 32;
            }
        }
    }

    /** Steps too close for a label each share one, such as "3–5". */
    private void steps() {
        List<Journey.Mark> steps = journey.steps();
        for (int i = 0; i < steps.size(); ) {
            double left = x(place.applyAsDouble(steps.get(i)));
            int from = i;

            String label = "";
            while (i < steps.size() && x(place.applyAsDouble(steps.get(i))) <= left + BAND.width(label) + 3) {
                Journey.Mark step = steps.get(i);
                double x = x(place.applyAsDouble(step));
                drawing.line(x, TOP - 5, x, BOTTOM, 0xa9b1bb, 0.6, 0);
                label = (i == from ? "" : steps.get(from).label() + "–") + step.label();
                i++;
            }
            drawing.label(
                    Math.min(left - 3, WIDTH - BAND.width(label) - 4),
                    TOP - 8,
                    label,
                    new Font(9, Drawing.INK, true),
                    Anchor.START);
        }
    }

    private void gap(Journey.Band gap) {
        double left = x(xs.get(gap.from()));
        drawing.box(left, TOP, Math.max(1.5, x(xs.get(gap.to())) - left), BOTTOM - TOP, Journey.GAP, Drawing.NONE);
    }

    private void failure(Journey.Mark failure) {
        double x = x(place.applyAsDouble(failure));
        Font font = new Font(9.5, Drawing.WHITE, true);
        double width = font.width(failure.label()) + 8;
        double left = x + width > RIGHT ? x - width : x;
        drawing.line(x, TOP, x, BOTTOM, Drawing.RED, 1.6, 0);
        drawing.box(left, TOP, width, 13, Drawing.RED, Drawing.NONE);
        drawing.label(left + 3, TOP + 10, failure.label(), font, Anchor.START);
    }

    private void lane(Journey.Lane lane, double top) {
        drawing.label(LEFT - 6, top + 10, lane.name(), AXIS, Anchor.END);
        drawing.box(LEFT, top, RIGHT - LEFT, LANE - 2, 0xf6f7f9, Drawing.NONE);
        for (Journey.Band band : lane.bands()) {
            double left = x(xs.get(band.from()));
            double width = Math.max(1, x(xs.get(band.to())) - left - 1);
            Journey.Look look = band.look();
            drawing.box(left, top, width, LANE - 2, look.fill(), Drawing.NONE);
            Stream.of(look.label(), look.brief())
                    .filter(label -> BAND.width(label) + 3 <= width)
                    .findFirst()
                    .ifPresent(label -> drawing.label(left + 2, top + 10, label, BAND, Anchor.START));
        }
    }

    private void balises(double top) {
        drawing.label(LEFT - 6, top + 10, words.get("balises"), AXIS, Anchor.END);
        List<Journey.Mark> balises = journey.balises();
        for (int i = 0; i < balises.size(); i++) {
            double x = x(place.applyAsDouble(balises.get(i)));
            double next = i + 1 < balises.size() ? x(place.applyAsDouble(balises.get(i + 1))) : WIDTH;
            drawing.polygon(Drawing.INK, new Point(x, top + 3), new Point(x + 4, top + 10), new Point(x - 4, top + 10));
            if (next - x > AXIS.width(balises.get(i).label()) + 10) {
                drawing.label(x + 6, top + 10, balises.get(i).label(), AXIS, Anchor.START);
            }
        }
    }

    private double x(double value) {
        return LEFT + (value - first) / span * (RIGHT - LEFT);
    }

    private static double y(int speed, int ceiling) {
        return BOTTOM - (double) speed / ceiling * (BOTTOM - TOP);
    }
}
