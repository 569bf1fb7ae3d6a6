package org.etcslog.samples.internal.story;

import java.util.List;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What a balise group or a radio message tells the train. Places are metres along the story's track, speeds km/h.
 *
 * @param ma where the movement authority ends
 * @param endSpeed the speed at that end; above 0 it is a limit of authority
 * @param revoke the number of the TSR that is revoked
 * @param handover the border to the next RBC
 */
public record Content(
        @Nullable Double ma,
        double endSpeed,
        @Nullable Profile profile,
        @Nullable Tsr tsr,
        @Nullable Double revoke,
        @Nullable Text text,
        @Nullable LevelOrder level,
        @Nullable Double handover,
        List<Order> orders) {

    static final List<String> KEYS =
            List.of("ma", "end-speed", "profile", "tsr", "revoke", "text", "level", "handover", "orders");
    private static final List<Level> LEVELS = List.of(Level.L0, Level.LNTC, Level.L1, Level.L2);

    /** Packets that need no values from the story. */
    public enum Order {
        NATIONAL_VALUES,
        REPORT_PARAMETERS,
        REGISTER_NETWORK,
        OPEN_SESSION,
        CLOSE_SESSION,
        /** A signal at stop: "stop if in SR", and in level 1 also V_MAIN 0. */
        STOP,
        /** The groups that may be passed in SR. */
        SR_BALISES,
        /** Data for a national system, which ETCS passes over. */
        FOREIGN_DATA
    }

    /**
     * A mode profile.
     *
     * @param speed null for the national value
     * @param window how far before {@code from} the driver is asked to acknowledge
     * @param askFirst the mode waits for the acknowledgement even where the train is already in the area
     */
    public record Profile(
            Mode mode, double from, double to, @Nullable Double speed, double window, boolean askFirst) {
        static Profile read(Keys keys) {
            keys.allow("mode", "from", "to", "speed", "window", "ask-first");
            YamlNode mode = keys.get("mode");
            return new Profile(
                    mode == null ? Mode.OS : Words.named(mode, "mode", List.of(Mode.OS, Mode.LS)),
                    keys.number("from", 0),
                    keys.number("to"),
                    keys.optional("speed"),
                    keys.number("window", 0),
                    keys.flag("ask-first"));
        }
    }

    /** With {@code front}, the restriction ends when the front leaves it, not the rear. */
    public record Tsr(int id, double from, double to, double speed, boolean front) {
        static Tsr read(Keys keys) {
            keys.allow("id", "from", "to", "speed", "front");
            return new Tsr(
                    (int) keys.number("id", 1),
                    keys.number("from"),
                    keys.number("to"),
                    keys.number("speed"),
                    keys.flag("front"));
        }
    }

    /** With {@code brake}, the service brake comes if the text is still unacknowledged when it should end. */
    public record Text(
            String words,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable Double seconds,
            @Nullable Mode mode,
            boolean ack,
            boolean brake) {
        static Text read(Keys keys) {
            keys.allow("words", "from", "to", "seconds", "mode", "ack", "brake");
            YamlNode words = keys.require("words");
            if (words.text().length() > 255 || words.text().chars().anyMatch(c -> c > 0xFF)) {
                throw words.error("ETCS cannot carry this text", "use at most 255 characters of ISO 8859-1");
            }
            YamlNode mode = keys.get("mode");
            return new Text(
                    words.text(),
                    keys.optional("from"),
                    keys.optional("to"),
                    keys.optional("seconds"),
                    mode == null ? null : Words.named(mode, "mode", List.of(Mode.FS, Mode.OS, Mode.SR, Mode.UN)),
                    keys.flag("ack"),
                    keys.flag("brake"));
        }
    }

    /** Without {@code at}, the order holds at once. */
    public record LevelOrder(Level to, @Nullable Double at, double window) {
        static LevelOrder read(Keys keys) {
            keys.allow("to", "at", "window");
            return new LevelOrder(readLevel(keys.require("to")), keys.optional("at"), keys.number("window", 200));
        }
    }

    public static Content of(Order... orders) {
        return new Content(null, 0, null, null, null, null, null, null, List.of(orders));
    }

    public static Content authority(double end, @Nullable Profile profile, Order... orders) {
        return new Content(end, 0, profile, null, null, null, null, null, List.of(orders));
    }

    public boolean has(Order order) {
        return orders.contains(order);
    }

    static Level readLevel(YamlNode node) {
        return Words.named(node, "level", LEVELS);
    }

    static Content read(Keys keys) {
        return new Content(
                keys.optional("ma"),
                keys.number("end-speed", 0),
                keys.inner("profile", Profile::read),
                keys.inner("tsr", Tsr::read),
                keys.optional("revoke"),
                keys.inner("text", Text::read),
                keys.inner("level", LevelOrder::read),
                keys.optional("handover"),
                keys.list("orders").stream()
                        .map(order -> Words.read(order, "order", Order.values()))
                        .toList());
    }
}
