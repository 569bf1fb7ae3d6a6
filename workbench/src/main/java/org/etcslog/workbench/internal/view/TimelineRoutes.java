package org.etcslog.workbench.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etcslog.analyzer.OpenRecording;
import org.etcslog.analyzer.TrainCourse;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.Videos;
import org.etcslog.reports.DocumentParts;
import org.etcslog.workbench.web.WebReply;
import org.etcslog.workbench.web.WebRequest;
import org.jspecify.annotations.Nullable;

/** Answers what the page asks of one timeline: spans, moments and film. */
public final class TimelineRoutes {
    private static final int MOST_GAPS = 500;

    private final Timeline timeline;
    private final OpenRecording recording;
    private final Path folder;
    private final Map<TrainCourse, RecordFinder> finders = new ConcurrentHashMap<>();
    private final Map<TrainCourse, FilmReadings> readings = new ConcurrentHashMap<>();

    /** No file outside {@code folder} is served. */
    public TimelineRoutes(Timeline timeline, Path folder) {
        this.timeline = timeline;
        this.folder = folder;
        recording = new OpenRecording(timeline);
    }

    public OpenRecording recording() {
        return recording;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Folds what the first zoom and the first search would wait for, in the first stretch that reaches this time. */
    public void prepare(Instant time) {
        recording.courses().stream()
                .filter(course -> course.end() >= time.toEpochMilli())
                .limit(1)
                .forEach(course -> {
                    course.telegrams();
                    course.stateAt(course.start());
                    readings(course);
                    finder(course).prepare();
                });
    }

    /** Null if the request is for something else. */
    public @Nullable WebReply answer(WebRequest request, ZoneId zone) throws IOException {
        DocumentParts parts = new DocumentParts(PageFiles.language(request), zone);
        return switch (request.path()) {
            case "/api/span" -> {
                TrainCourse course = course(request.number("train", 0));
                long from = request.number("from", course.start());
                yield PageJson.reply(
                        200, SpanJson.of(course, from, Math.max(from + 1, request.number("to", course.end())), parts));
            }
            case "/api/moment" -> {
                TrainCourse course = course(request.number("train", 0));
                ObjectNode json = new MomentJson(timeline, course, finder(course), parts).of(request);
                readings(course).at(json.path("t").asLong(), json.putArray("readings"));
                yield PageJson.reply(200, json);
            }
            case "/video" -> {
                Path file = video(request).path();
                boolean webm = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(webm|mkv)");
                yield WebReply.media(file, webm ? "video/webm" : "video/mp4");
            }
            case "/frame" ->
                Videos.frame(video(request), Instant.ofEpochMilli(request.number("t", 0)))
                        .map(jpeg -> WebReply.bytes(200, "image/jpeg", jpeg))
                        .orElse(null);
            default -> null;
        };
    }

    public TrainCourse course(long number) {
        List<TrainCourse> courses = recording.courses();
        if (number < 0 || number >= courses.size()) {
            throw InputException.of("train " + number, "the recording has none such", "open the page anew");
        }
        return courses.get((int) number);
    }

    /** The trains, and the files with their clocks and gaps. */
    public ObjectNode outline(String name, ZoneId zone, WebRequest request) {
        DocumentParts parts = new DocumentParts(PageFiles.language(request), zone);
        ObjectNode json = PageJson.object().put("name", name).put("zone", zone.getId());
        ArrayNode trains = json.putArray("trains");
        for (TrainCourse course : recording.courses()) {
            trains.addObject()
                    .put("engine", course.engine() == Timeline.ABSENT ? null : course.engine())
                    .put("start", course.start())
                    .put("end", course.end());
        }
        ArrayNode files = json.putArray("files");
        for (int i = 0; i < timeline.sources().size(); i++) {
            file(i, parts, files.addObject());
        }
        return json;
    }

    private void file(int index, DocumentParts parts, ObjectNode json) {
        Source source = timeline.sources().get(index);
        Source.Clock clock = source.clock();
        Instant first = source.first();
        Instant last = source.last();
        json.put("name", source.name())
                .put("type", source.type().name().toLowerCase(Locale.ROOT))
                .put("format", source.format() + (source.version() == null ? "" : " " + source.version()))
                .put("records", source.records())
                .put("start", first == null ? null : first.toEpochMilli() - clock.aheadMillis())
                .put("end", last == null ? null : last.toEpochMilli() - clock.aheadMillis())
                .put("basis", clock.basis().name().toLowerCase(Locale.ROOT))
                .put("ahead", clock.aheadMillis())
                .put("drift", clock.driftPpm())
                .put("clock", parts.clock(clock))
                .put("skipped", source.bytes().skipped());
        source.warnings().forEach(json.putArray("warnings")::add);
        ArrayNode gaps = json.putArray("gaps");
        recording.courses().stream()
                .flatMap(course -> course.gaps(index).stream())
                .distinct()
                .limit(MOST_GAPS)
                .forEach(gap -> gaps.addObject()
                        .put("from", gap.from().toEpochMilli())
                        .put("to", gap.to().toEpochMilli()));
    }

    private Source video(WebRequest request) throws IOException {
        for (Source source : timeline.sources()) {
            if (source.type() == Source.Type.VIDEO
                    && source.name().equals(request.text("file"))
                    && source.path().toRealPath().startsWith(folder.toRealPath())) {
                return source;
            }
        }
        throw InputException.of(
                request.text("file"), "the folder has no such video", "copy it there; a link will not do");
    }

    private RecordFinder finder(TrainCourse course) {
        return finders.computeIfAbsent(course, own -> new RecordFinder(timeline, own.rows()));
    }

    private FilmReadings readings(TrainCourse course) {
        RecordFinder finder = finder(course);
        return readings.computeIfAbsent(course, own -> new FilmReadings(timeline, finder.rows()));
    }
}
