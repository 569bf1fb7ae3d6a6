package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.etcslog.common.FileNames;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** Decides for each source which clock it runs on, and corrects its times. */
public final class Alignment {
    /** How far a stated offset may be from a measured one, beyond the uncertainty, without a warning. */
    private static final long AGREEMENT_MILLIS = 1000;

    private static final long HOUR = 3_600_000;

    private final List<Placement> placements;
    private final DecodeOptions options;
    private final List<Placement> recorders;
    private final List<RecorderClock> recorderClocks = new ArrayList<>();

    private Alignment(List<TimedSource> recordings, DecodeOptions options) {
        this.placements = recordings.stream().map(Placement::new).toList();
        this.options = options;
        this.recorders = ofType(Source.Type.RECORDER);
    }

    /**
     * One placement for each recording, in the same order.
     *
     * @throws InputException if nothing says which of an RBC log's trains is meant
     */
    public static List<Placement> of(List<TimedSource> recordings, DecodeOptions options) {
        Alignment alignment = new Alignment(recordings, options);
        alignment.placeRecorders();
        alignment.placeLogs();
        alignment.placeObservations();
        alignment.placeVideos();
        alignment.placements.forEach(alignment::checkOverlap);
        alignment.reportUnknownNames();
        return alignment.placements;
    }

    private void placeRecorders() {
        for (Placement recorder : recorders) {
            Long stated = recorder.recording().stated(options);
            if (stated != null) {
                recorder.shift(stated(stated));
            }
        }
        List<Placement> timed = recorders.stream()
                .filter(recorder -> Span.of(recorder) != null)
                .sorted(Comparator.comparing(
                        recorder -> Objects.requireNonNull(Span.of(recorder)).from()))
                .toList();
        for (Placement recorder : timed) {
            recorderClocks.add(RecorderClock.steady(recorder, recorderClocks));
        }
    }

    private void placeLogs() {
        List<Placement> logs = ofType(Source.Type.RBC);
        if (logs.isEmpty()) {
            return;
        }
        TrainSelection.apply(recorders, logs, options.engine());
        Telegrams recorded = new Telegrams(recorders);
        TrainClock train = new TrainClock();
        for (LogPieces log : LogPieces.of(logs)) {
            LogClocks clocks = new LogClocks(log);
            Source.Clock measured = recorders.isEmpty() ? clocks.matchByTrain(train) : clocks.match(recorded);
            clocks.shifts().forEach(shift -> recorderClocks.forEach(clock -> clock.suspect(shift)));
            Long stated = log.stated(options);
            if (stated != null && !fitsAcrossAStep(log.first(), stated, measured)) {
                clocks.applyNone();
                Source.Clock clock = stated(reconcile(log.first(), stated, measured));
                for (Placement piece : log.pieces()) {
                    Long own = piece.recording().stated(options);
                    piece.shift(own == null ? clock : stated(clock.aheadMillis() + own - stated));
                }
            } else if (measured != null) {
                clocks.apply(measured);
            } else {
                clocks.applyNone();
                assume(log.first(), "no telegram");
                log.pieces().forEach(piece -> piece.shift(log.first().clock()));
            }
            followSteps(log.pieces(), measured);
            if (recorders.isEmpty()) {
                log.pieces().forEach(train::add);
            }
        }
    }

    /** Whether the recorder's clock stepped near a file, and a stated offset fits what was measured on one side. */
    private boolean fitsAcrossAStep(Placement file, long stated, Source.@Nullable Clock measured) {
        Span span = Span.of(file);
        return span != null
                && measured != null
                && RecorderClock.takenOutNear(recorderClocks, span.earlierBy(stated)).stream()
                        .anyMatch(takenOut -> takenOut != 0 && agree(stated + takenOut, measured));
    }

    /**
     * Moves files whose clock was not measured along with the recorder's times. Where that clock stepped near them, nobody
     * knows on which side of the step an offset was read, so it counts as assumed unless a hint settles that.
     */
    private void followSteps(List<Placement> files, Source.@Nullable Clock hint) {
        Placement first = files.get(0);
        Source.Clock clock = first.clock();
        Span span = Span.of(first);
        if (span == null || clock.basis() == Source.Clock.Basis.MATCHED) {
            return;
        }
        Set<Long> near = RecorderClock.takenOutNear(recorderClocks, span);
        List<Long> fitting = near.stream()
                .filter(millis -> hint != null && agree(clock.aheadMillis() + millis, hint))
                .toList();
        long takenOut = fitting.size() == 1
                ? fitting.get(0)
                : RecorderClock.takenOutAt(recorderClocks, span.from().toEpochMilli());
        boolean unsure = near.size() > 1 && fitting.isEmpty() && !hasStatedStart(first);
        if (unsure && clock.basis() == Source.Clock.Basis.STATED) {
            first.warn("The recorder's clock steps near it, and nothing shows whether the stated offset holds before or"
                    + " after that, so it can fail no checkpoint.");
        }
        if (takenOut != 0 || unsure) {
            Source.Clock.Basis basis = unsure ? Source.Clock.Basis.ASSUMED : clock.basis();
            files.forEach(
                    file -> file.shift(new Source.Clock(basis, file.clock().aheadMillis() + takenOut, 0, 0, 0)));
        }
    }

    private void placeObservations() {
        List<Placement> files = ofType(Source.Type.OBSERVATIONS);
        if (files.isEmpty()) {
            return;
        }
        DmiChanges recorded = new DmiChanges(recorders);
        for (Placement file : files) {
            file.setTimes(OctoberHour.unfold(new LogPieces(List.of(file))));
            Source.Clock measured = recorded.match(file);
            Source.Clock hint = measured != null ? measured : recorded.hint(file);
            Long stated = statedForVideo(file);
            if (measured != null
                    && (stated == null || agree(stated, measured) || fitsAcrossAStep(file, stated, measured))) {
                file.shift(measured);
            } else if (stated != null) {
                file.shift(stated(reconcile(file, stated, measured)));
            } else {
                placeByStart(file);
                suggest(file, hint);
            }
            followSteps(List.of(file), hint);
        }
    }

    private static void suggest(Placement file, Source.@Nullable Clock hint) {
        if (hint != null && !agree(0, hint)) {
            file.warn("Its few changes put it " + Offsets.inWords(hint.aheadMillis()) + "; if that is its"
                    + " clock and not the DMI, give --clock "
                    + file.recording().source().name() + "="
                    + hint.aheadMillis() / 1000.0 + "s.");
        }
    }

    private void placeVideos() {
        for (Placement video : ofType(Source.Type.VIDEO)) {
            Source.Clock ofSubtitles = ofType(Source.Type.OBSERVATIONS).stream()
                    .filter(file -> isSubtitlesOf(video, file))
                    .map(Placement::clock)
                    .filter(clock -> clock.basis() == Source.Clock.Basis.MATCHED)
                    .findFirst()
                    .orElse(null);
            Long stated = video.recording().stated(options);
            if (ofSubtitles != null) {
                video.shift(ofSubtitles);
            } else if (stated != null && !hasStatedStart(video)) {
                video.shift(stated(stated));
            } else {
                placeByStart(video);
            }
            followSteps(List.of(video), null);
        }
    }

    private void placeByStart(Placement file) {
        if (hasStatedStart(file)) {
            file.shift(stated(0));
        } else if (file.recording().source().first() == null) {
            file.shift(assumed());
        } else {
            assume(file, "too little");
        }
    }

    /** Subtitles run on their video's clock. A stated start is on the recorder's clock already. */
    private @Nullable Long statedForVideo(Placement observations) {
        Long own = observations.recording().stated(options);
        if (own != null || hasStatedStart(observations)) {
            return own;
        }
        return ofType(Source.Type.VIDEO).stream()
                .filter(video -> isSubtitlesOf(video, observations))
                .map(video -> video.recording().stated(options))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private boolean hasStatedStart(Placement file) {
        Source source = file.recording().source();
        return options.videoStarts().keySet().stream()
                .anyMatch(video -> source.type() == Source.Type.VIDEO
                        ? FileNames.names(video, source.name())
                        : isSubtitles(source) && FileNames.belongTogether(video, source.name()));
    }

    private static boolean isSubtitlesOf(Placement video, Placement file) {
        Source subtitles = file.recording().source();
        return isSubtitles(subtitles)
                && FileNames.belongTogether(video.recording().source().name(), subtitles.name());
    }

    private static boolean isSubtitles(Source source) {
        return source.format().equals("srt") || source.format().equals("webvtt");
    }

    /** The user's offset stands, but for a file with no zone it need not include the zone's hours. */
    private static long reconcile(Placement file, long stated, Source.@Nullable Clock measured) {
        if (measured == null || measured.basis() != Source.Clock.Basis.MATCHED) {
            if (!file.recording().zoneKnown() && Math.abs(stated) < HOUR / 2) {
                warnOfZone(file);
            }
            return stated;
        }
        long hours = file.recording().zoneKnown() ? 0 : Math.round((measured.aheadMillis() - stated) / (double) HOUR);
        long ahead = stated + hours * HOUR;
        if (!agree(ahead, measured)) {
            file.warn("Its clock is stated to be " + Offsets.inWords(ahead) + ", but " + measured.matches()
                    + " matching events put it " + Offsets.inWords(measured.aheadMillis())
                    + "; the stated offset is used.");
        }
        return ahead;
    }

    private static boolean agree(long stated, Source.Clock measured) {
        return Math.abs(stated - measured.aheadMillis()) <= measured.uncertaintyMillis() + AGREEMENT_MILLIS;
    }

    private void assume(Placement file, String inCommon) {
        boolean leads = recorders.isEmpty()
                && placements.stream()
                        .min(Comparator.comparing(p -> p.recording().source().type()))
                        .filter(file::equals)
                        .isPresent();
        if (!leads) {
            file.shift(assumed());
            String name = file.recording().source().name();
            file.warn(
                    file.recording().is(Source.Type.VIDEO)
                            ? "It is placed by its metadata, which say that it begins at "
                                    + file.recording().source().first() + "; if the frames are off, give its start on"
                                    + " the recorder's clock with --video-start " + name + "=TIME or in the run sheet."
                            : "It has " + inCommon + " in common with "
                                    + (recorders.isEmpty() ? "the other files" : "the recorder")
                                    + " to align it by, so its times are taken as they stand; if its clock is off,"
                                    + " state by how much, as in --clock " + name + "=37.4s.");
        }
        if (!file.recording().zoneKnown()) {
            warnOfZone(file);
        }
    }

    static void warnOfZone(Placement file) {
        file.warn(
                "Its times name no zone and are taken as UTC; if they are local, give one, as in --zone Europe/Warsaw.");
    }

    /** Cameras often label local time as UTC, which puts a video hours away from its run. */
    private void checkOverlap(Placement file) {
        Span own = Span.of(file);
        List<Span> recorded =
                recorders.stream().map(Span::of).filter(Objects::nonNull).toList();
        boolean unmeasured = file.clock().basis() != Source.Clock.Basis.MATCHED
                && !file.recording().is(Source.Type.RECORDER);
        if (unmeasured
                && own != null
                && !recorded.isEmpty()
                && recorded.stream().noneMatch(own::overlaps)) {
            file.warn("It runs from " + own + " and the recorder from " + recorded.get(0)
                    + ", so it shows nothing of the run; check its clock and its zone.");
        }
    }

    private void reportUnknownNames() {
        Set<String> named = new TreeSet<>(options.clockOffsets().keySet());
        named.addAll(options.videoStarts().keySet());
        for (String name : named) {
            boolean known = placements.stream()
                    .map(placement -> placement.recording().source())
                    .anyMatch(source -> FileNames.names(name, source.name())
                            || (isSubtitles(source) && FileNames.belongTogether(name, source.name())));
            if (!known && !placements.isEmpty()) {
                placements.get(0).warn("A clock or start is stated for '" + name + "', which is not among the files.");
            }
        }
    }

    private List<Placement> ofType(Source.Type type) {
        return placements.stream().filter(p -> p.recording().is(type)).toList();
    }

    private static Source.Clock stated(long aheadMillis) {
        return new Source.Clock(Source.Clock.Basis.STATED, aheadMillis, 0, 0, 0);
    }

    private static Source.Clock assumed() {
        return new Source.Clock(Source.Clock.Basis.ASSUMED, 0, 0, 0, 0);
    }
}
