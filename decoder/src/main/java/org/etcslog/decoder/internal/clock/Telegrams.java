package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** The radio messages that the recorders hold, to be found again in an RBC log. */
final class Telegrams {
    /** A telegram that was recorded more often than this tells nothing about time. */
    private static final int MAX_REPEATS = 64;

    private static final long VOTE_MILLIS = 4000;

    /** The other of two like attempts may share more telegrams with a log than its own, whose radio failed. */
    private static final int PLAUSIBLE_WEIGHT = 3;

    private record Sighting(long key, long time) {}

    private record Candidate(ClockMatch match, Sighting recorded) {}

    private final List<Placement> recorders;
    private final Map<Boolean, Map<Long, List<Sighting>>> indexes = new HashMap<>();

    Telegrams(List<Placement> recorders) {
        this.recorders = recorders;
    }

    /** In row order. An export or a printed message may lack fields, so number and T_TRAIN are the second choice. */
    List<ClockMatch> match(LogPieces log, int[] rows, long[] times) {
        List<ClockMatch> matches = match(log, rows, times, true);
        return matches.isEmpty() ? match(log, rows, times, false) : matches;
    }

    /** Where a telegram occurs more than once, the offset that most telegrams agree on decides which is which. */
    private List<ClockMatch> match(LogPieces log, int[] rows, long[] times, boolean whole) {
        Map<Long, List<Sighting>> index = indexes.computeIfAbsent(whole, this::index);
        List<Candidate> candidates = new ArrayList<>();
        Map<Long, Integer> votes = new HashMap<>();
        for (int row : rows) {
            ClockMatch.Path path =
                    log.kind(row) == Kind.RADIO_TO_TRAIN ? ClockMatch.Path.TO_TRAIN : ClockMatch.Path.TO_TRACK;
            List<Sighting> sightings = index.getOrDefault(key(log.timeline(row), log.row(row), whole), List.of());
            for (Sighting recorded : sightings.size() > MAX_REPEATS ? List.<Sighting>of() : sightings) {
                long ahead = times[row] - recorded.time;
                candidates.add(new Candidate(new ClockMatch(row, times[row], ahead, path), recorded));
                votes.merge(Math.floorDiv(ahead, VOTE_MILLIS), 1, Integer::sum);
            }
        }
        candidates.sort(Comparator.comparingInt((Candidate c) -> -support(votes, c.match.ahead())
                        * (Offsets.isPlausible(c.match.ahead(), log.zoneKnown()) ? PLAUSIBLE_WEIGHT : 1))
                .thenComparingLong(c -> Math.abs(c.match.ahead())));
        Map<Integer, ClockMatch> byRow = new TreeMap<>();
        Set<Sighting> taken = new HashSet<>();
        Map<Long, Integer> won = new HashMap<>();
        for (Candidate candidate : candidates) {
            if (!byRow.containsKey(candidate.match.row()) && taken.add(candidate.recorded)) {
                byRow.put(candidate.match.row(), candidate.match);
                won.merge(Math.floorDiv(candidate.match.ahead(), VOTE_MILLIS), 1, Integer::sum);
            }
        }
        // An offset that lost many of its telegrams to a better one pairs what is left of two like attempts.
        return byRow.values().stream()
                .filter(match ->
                        Math.abs(match.ahead() - candidates.get(0).match.ahead()) <= VOTE_MILLIS
                                || support(won, match.ahead()) * 4 >= support(votes, match.ahead()) * 3)
                .toList();
    }

    private static int support(Map<Long, Integer> votes, long ahead) {
        long bin = Math.floorDiv(ahead, VOTE_MILLIS);
        return votes.getOrDefault(bin - 1, 0) + votes.getOrDefault(bin, 0) + votes.getOrDefault(bin + 1, 0);
    }

    private Map<Long, List<Sighting>> index(boolean whole) {
        Map<Long, List<Sighting>> index = new HashMap<>();
        for (Placement recorder : recorders) {
            Timeline timeline = recorder.recording().timeline();
            for (int row = 0; row < timeline.size(); row++) {
                long key = key(timeline, row, whole);
                if (key != 0 && recorder.time(row) != Timeline.NO_TIME) {
                    index.computeIfAbsent(key, k -> new ArrayList<>(1)).add(new Sighting(key, recorder.time(row)));
                }
            }
        }
        return index;
    }

    /** A hash of the direction and the message's fields; 0 for a row that is no message with a T_TRAIN. */
    private static long key(Timeline timeline, int row, boolean whole) {
        Kind kind = timeline.kind(row);
        if (kind != Kind.RADIO_TO_TRAIN && kind != Kind.RADIO_TO_TRACK) {
            return 0;
        }
        Payload payload = timeline.payload(row);
        int start = payload.indexOf("NID_MESSAGE", 0);
        if (start < 0 || payload.indexOf("T_TRAIN", start) < 0) {
            return 0;
        }
        long hash = kind == Kind.RADIO_TO_TRAIN ? 1 : 2;
        if (!whole) {
            return (payload.first("T_TRAIN") << Byte.SIZE | payload.value(start)) << 2 | hash;
        }
        for (int i = start; i < payload.size(); i++) {
            hash = Long.rotateLeft((hash + payload.value(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return hash;
    }
}
