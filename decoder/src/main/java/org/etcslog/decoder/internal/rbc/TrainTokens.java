package org.etcslog.decoder.internal.rbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.etcslog.decoder.Timeline;

/**
 * Finds out to which train a message goes. It does not say so itself, but its line has a token, such as the train's
 * number or a connection's, that the lines of the train's own messages have too.
 */
final class TrainTokens {
    static final int PLACES = 8;

    private static final int MOST_TOKENS = 100_000;
    private static final int NONE = -1;

    /** For each place among a line's tokens, the train that last sent a message with that token there. */
    private final List<Map<String, Integer>> senders = new ArrayList<>();

    private final int[] changes = new int[PLACES];
    private final int[] literal = new int[PLACES];
    private final int[][] known = new int[PLACES][PLACES];
    private final Set<Integer> engines = new TreeSet<>();
    private int fromTrains;
    private int toTrains;
    private int sending = NONE;
    private int receiving = NONE;

    TrainTokens() {
        for (int i = 0; i < PLACES; i++) {
            senders.add(new HashMap<>());
        }
    }

    /** Takes each message of the log in turn, with the NID_ENGINE that it holds, if any. */
    void learn(List<String> tokens, int engine) {
        if (engine == Timeline.ABSENT) {
            toTrains++;
            for (int from = 0; from < PLACES; from++) {
                for (int to = 0; to < tokens.size(); to++) {
                    known[from][to] += senders.get(from).containsKey(tokens.get(to)) ? 1 : 0;
                }
            }
            return;
        }
        fromTrains++;
        String number = Integer.toString(engine);
        if (engines.size() < MOST_TOKENS) {
            engines.add(engine);
        }
        for (int place = 0; place < tokens.size(); place++) {
            Integer before =
                    senders.get(place).size() < MOST_TOKENS ? senders.get(place).put(tokens.get(place), engine) : null;
            changes[place] += before != null && before != engine ? 1 : 0;
            literal[place] += tokens.get(place).endsWith(number) ? 1 : 0;
        }
    }

    /** Chooses the token: one that most messages to a train have, and that seldom passes from one train to another. */
    void settle() {
        long best = Long.MIN_VALUE;
        for (int from = 0; from < PLACES; from++) {
            for (int to = 0; to < PLACES; to++) {
                boolean named = literal[from] == fromTrains;
                long score = (named ? 4L * toTrains : 0) + known[from][to] - (long) changes[from] * toTrains;
                if (known[from][to] * 2 > toTrains && changes[from] * 20 <= fromTrains && score > best) {
                    best = score;
                    sending = from;
                    receiving = to;
                }
            }
        }
    }

    /** The train of a message, for the messages in the log's order. A connection's number may pass to another train. */
    int engine(List<String> tokens, int stated, Map<String, Integer> latest) {
        if (stated != Timeline.ABSENT) {
            if (sending != NONE && sending < tokens.size() && latest.size() < MOST_TOKENS) {
                latest.put(tokens.get(sending), stated);
            }
            return stated;
        }
        if (sending == NONE || receiving >= tokens.size()) {
            return sending == NONE && engines.size() == 1 ? engines.iterator().next() : Timeline.ABSENT;
        }
        String token = tokens.get(receiving);
        Integer engine = latest.getOrDefault(token, senders.get(sending).get(token));
        if (engine == null && literal[sending] == fromTrains && token.matches("\\d{1,7}")) {
            return Integer.parseInt(token);
        }
        return engine == null ? Timeline.ABSENT : engine;
    }

    Set<Integer> engines() {
        return engines;
    }
}
