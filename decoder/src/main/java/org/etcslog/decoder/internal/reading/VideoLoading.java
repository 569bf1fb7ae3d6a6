package org.etcslog.decoder.internal.reading;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.VideoOptions.Period;
import org.etcslog.decoder.internal.camcorder.Footage;
import org.etcslog.decoder.internal.clock.FilmPlacing;
import org.etcslog.decoder.internal.clock.PlacedFilm;
import org.etcslog.decoder.internal.clock.Placement;
import org.etcslog.decoder.internal.input.InputFile;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;
import org.etcslog.dmi.Film;

/** Reads the videos once the other files are known, since those say which texts to expect and which minutes matter. */
record VideoLoading(Loading loading, Pass pass, DecodeOptions options) {
    private static final Set<Kind> WITH_TEXTS =
            Set.of(Kind.TEXT_START, Kind.RADIO_TO_TRAIN, Kind.BALISE, Kind.OBSERVED_TEXT);

    /** A video that has been probed, and its place among the sources. */
    record Waiting(int source, InputFile file, Footage footage) {}

    /** The placements, with those of the videos replaced. */
    List<Placement> read(List<Placement> placements, List<Waiting> videos) {
        Timeline others = loading.merge(placements, pass, () -> {});
        Set<String> texts = texts(others);
        FilmPlacing placing = new FilmPlacing(placements);
        List<Film> films =
                videos.stream().map(video -> video.footage.open(options, texts)).toList();
        List<PlacedFilm> placed = new ArrayList<>();
        for (int i = 0; i < videos.size(); i++) {
            placed.add(placing.add(videos.get(i).source, films.get(i)));
        }
        Function<Timeline, List<Period>> wanted = options.video().wanted();
        placing.read(wanted == null ? null : () -> wanted.apply(others));
        List<Placement> all = new ArrayList<>(placements);
        for (int i = 0; i < videos.size(); i++) {
            Waiting video = videos.get(i);
            readAgain(video, films.get(i), placed.get(i));
            all.set(video.source, placed.get(i).place(loading.replace(video.source)));
        }
        return all;
    }

    private Set<String> texts(Timeline timeline) {
        Set<String> texts = new TreeSet<>(options.video().knownTexts());
        for (int row = 0; row < timeline.size(); row++) {
            String text = WITH_TEXTS.contains(timeline.kind(row)) ? timeline.text(row) : null;
            if (text != null) {
                texts.add(text);
            }
        }
        return texts;
    }

    private void readAgain(Waiting video, Film film, PlacedFilm placed) {
        Instant start = placed.start();
        Footage footage =
                start == null || video.footage.start() != null ? video.footage : video.footage.startingAt(start);
        try {
            pass.read(video.file, new SourceReader() {
                @Override
                public boolean recognises(Input input, DecodeOptions stated) {
                    return true;
                }

                @Override
                public Reading read(Input input, DecodeOptions stated, EventSink sink) {
                    return footage.send(film, placed.readouts(), placed.engine(), sink);
                }
            });
        } catch (IOException e) {
            throw InputException.of(video.file.name(), "cannot be read (" + e.getMessage() + ")", "copy it again");
        }
    }
}
