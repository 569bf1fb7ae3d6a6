package org.etcslog.cli.internal;

import static org.etcslog.decoder.DerivedTable.CellType.DOUBLE;
import static org.etcslog.decoder.DerivedTable.CellType.INTEGER;
import static org.etcslog.decoder.DerivedTable.CellType.TEXT;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.OnboardStates;
import org.etcslog.decoder.DerivedTable;
import org.etcslog.decoder.DerivedTable.Heading;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** What the analyzer can add to a dataset. */
enum AnalysisTable {
    INCIDENTS,
    STATE;

    DerivedTable table() {
        return switch (this) {
            case INCIDENTS ->
                new DerivedTable(
                        "incidents",
                        List.of(
                                new Heading("kind", TEXT),
                                new Heading("speed_kmh", INTEGER),
                                new Heading("place", TEXT),
                                new Heading("cause", TEXT),
                                new Heading("party", TEXT),
                                new Heading("attempt", TEXT)));
            case STATE ->
                new DerivedTable(
                        "state",
                        List.of(
                                new Heading("level", TEXT),
                                new Heading("mode", TEXT),
                                new Heading("speed_kmh", DOUBLE),
                                new Heading("most_restrictive_speed_kmh", DOUBLE),
                                new Heading("assumed", INTEGER),
                                new Heading("distance_to_eoa_m", DOUBLE)));
        };
    }

    void addRows(Timeline timeline, @Nullable Instant from, @Nullable Instant to, DerivedTable.Sink rows) {
        switch (this) {
            case INCIDENTS ->
                Analyzer.builtIn()
                        .withWindow(from, to)
                        .evaluate(timeline)
                        .incidents()
                        .forEach(incident -> add(incident, rows));
            case STATE ->
                OnboardStates.of(timeline)
                        .eachSecond(
                                from,
                                to,
                                state -> rows.add(
                                        state.engine(),
                                        state.time(),
                                        "",
                                        Objects.toString(state.level(), null),
                                        Objects.toString(state.mode(), null),
                                        state.speedKmh(),
                                        state.mostRestrictiveSpeedKmh(),
                                        state.mostRestrictiveSpeedKmh() == null
                                                ? null
                                                : Integer.valueOf(state.assumed() ? 1 : 0),
                                        state.distanceToEoaMetres()));
        }
    }

    private static void add(Incident incident, DerivedTable.Sink rows) {
        String kind = incident.type().id();
        rows.add(
                incident.engine(),
                incident.time(),
                kind,
                kind,
                incident.speedKmh(),
                incident.place() == null ? null : incident.place().en(),
                incident.cause().id(),
                incident.cause().party().id(),
                incident.attempt());
    }
}
