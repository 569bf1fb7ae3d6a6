package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Sorts matches into stretches over which a clock ran evenly, and leaves out those that fit none. */
final class Stretches {
    /** More than radio delay and jitter explain. */
    private static final long STEP_MILLIS = 4000;

    private static final double MAX_DRIFT = 2e-4;
    private static final int RECENT = 9;
    private static final int MAX_TRACKS = 64;
    private static final int MIN_MATCHES_AFTER_A_STEP = 3;

    private Stretches() {}

    /** In row order, as the matches are. */
    static List<List<ClockMatch>> of(List<ClockMatch> matches) {
        List<List<ClockMatch>> tracks = tracks(matches);
        tracks.sort(Comparator.comparingInt(track -> -track.size()));
        if (tracks.isEmpty() || (tracks.get(0).size() == 1 && matches.size() > 1)) {
            return List.of();
        }
        NavigableMap<Integer, Integer> trackOfRow = new TreeMap<>();
        for (int i = 0; i < tracks.size(); i++) {
            List<ClockMatch> track = tracks.get(i);
            // Messages that queued in a radio hole are late in one direction only, or lie among punctual ones.
            boolean isStep = track.size() >= MIN_MATCHES_AFTER_A_STEP
                    && paths(track) >= paths(tracks.get(0))
                    && trackOfRow.subMap(track.get(0).row(), last(track).row()).isEmpty();
            if (i == 0 || isStep) {
                for (ClockMatch match : track) {
                    trackOfRow.put(match.row(), i);
                }
            }
        }
        List<List<ClockMatch>> stretches = new ArrayList<>();
        int current = -1;
        for (ClockMatch match : matches) {
            Integer track = trackOfRow.get(match.row());
            if (track != null) {
                if (track != current) {
                    stretches.add(new ArrayList<>());
                    current = track;
                }
                last(stretches).add(match);
            }
        }
        return stretches.stream().flatMap(stretch -> split(stretch).stream()).toList();
    }

    /** A step that hides in the radio's jitter one way shows where both ways shift alike, as no delay makes them. */
    private static List<List<ClockMatch>> split(List<ClockMatch> stretch) {
        List<Shift> up = shifts(stretch, ClockMatch.Path.TO_TRACK);
        List<List<ClockMatch>> parts = new ArrayList<>();
        int from = 0;
        for (Shift down : shifts(stretch, ClockMatch.Path.TO_TRAIN)) {
            for (Shift other : up) {
                int first = (int) Math.min(down.after(), other.after());
                if (first > from
                        && first > Math.max(down.before(), other.before())
                        && Math.abs(down.millis() - other.millis()) < Math.abs(down.millis()) / 2) {
                    parts.add(stretch.subList(from, first));
                    from = first;
                }
            }
        }
        parts.add(stretch.subList(from, stretch.size()));
        return parts;
    }

    /** Where the offset of one direction's messages changes for good, by their indexes among the matches. */
    static List<Shift> shifts(List<ClockMatch> matches, ClockMatch.Path path) {
        int[] own = IntStream.range(0, matches.size())
                .filter(i -> matches.get(i).path() == path)
                .toArray();
        long[] offsets =
                IntStream.of(own).mapToLong(i -> matches.get(i).ahead()).toArray();
        long[] times = IntStream.of(own).mapToLong(i -> matches.get(i).time()).toArray();
        long grain = (ClockFit.resolution(matches) == 1000 ? 1000L : 0)
                + (matches.stream().allMatch(match -> match.reference() % 1000 == 0) ? 1000 : 0);
        return Shift.in(offsets, times, grain).stream()
                .map(shift -> shift.between(own[(int) shift.before()], own[(int) shift.after()]))
                .toList();
    }

    static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    /** Each match joins the longest track whose latest offsets it continues. */
    private static List<List<ClockMatch>> tracks(List<ClockMatch> matches) {
        List<List<ClockMatch>> tracks = new ArrayList<>();
        for (ClockMatch match : matches) {
            List<ClockMatch> track = tracks.stream()
                    .filter(known -> continues(known, match))
                    .max(Comparator.comparingInt(List::size))
                    .orElse(null);
            if (track == null) {
                if (tracks.size() == MAX_TRACKS) {
                    tracks.remove(Collections.min(tracks, Comparator.comparingInt(List::size)));
                }
                track = new ArrayList<>();
                tracks.add(track);
            }
            track.add(match);
        }
        return tracks;
    }

    private static boolean continues(List<ClockMatch> track, ClockMatch match) {
        long[] recent = new long[Math.min(RECENT, track.size())];
        Arrays.setAll(recent, i -> track.get(track.size() - 1 - i).ahead());
        Arrays.sort(recent);
        double allowed =
                STEP_MILLIS + MAX_DRIFT * Math.abs(match.time() - last(track).time());
        return Math.abs(match.ahead() - recent[recent.length / 2]) <= allowed;
    }

    private static long paths(List<ClockMatch> track) {
        return track.stream().map(ClockMatch::path).distinct().count();
    }
}
