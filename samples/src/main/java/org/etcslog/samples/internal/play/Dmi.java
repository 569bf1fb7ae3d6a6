package org.etcslog.samples.internal.play;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.LineOption;
import org.jspecify.annotations.Nullable;

/** What the DMI shows, for the recorder and for the camera. */
final class Dmi {
    private static final long STATUS_TIME = 30_000;
    private static final long REFRESH = 2000;
    /** In the order of their symbols. */
    private static final List<Level> LEVELS = List.of(Level.L0, Level.LNTC, Level.L1, Level.L2);

    private static final Map<Mode, String> MODE_SYMBOLS = Map.ofEntries(
            Map.entry(Mode.SH, "MO01"),
            Map.entry(Mode.TR, "MO04"),
            Map.entry(Mode.PT, "MO06"),
            Map.entry(Mode.OS, "MO07"),
            Map.entry(Mode.SR, "MO09"),
            Map.entry(Mode.FS, "MO11"),
            Map.entry(Mode.SB, "MO13"),
            Map.entry(Mode.UN, "MO16"),
            Map.entry(Mode.SF, "MO18"),
            Map.entry(Mode.SN, "MO19"),
            Map.entry(Mode.LS, "MO21"));
    private static final Map<String, String> STATUS_WORDS = Map.of(
            "eoa-passed", "Unauthorized passing of EOA / LOA",
            "no-ma-at-level-transition", "No MA received at level transition",
            "sr-stop-order", "SR stop order",
            "sh-refused", "SH refused");

    private final World world;
    private final Set<String> status = new TreeSet<>();
    private final Map<String, Integer> speedsSeen = new HashMap<>();
    private Set<String> symbols = Set.of();
    private @Nullable Limits limits;
    private long limitsAt;
    private boolean limitsAsked;

    Dmi(World world) {
        this.world = world;
    }

    static String announcement(Level level, boolean toAcknowledge) {
        return String.format(Locale.ROOT, "LE%02d", 6 + 2 * LEVELS.indexOf(level) + (toAcknowledge ? 1 : 0));
    }

    /** Shows a system status message. It stays while the train is tripped or braked for it. */
    void status(String label) {
        if (status.add(label)) {
            statusChanged(label, "on");
            world.clock.after(STATUS_TIME, () -> expire(label));
        }
    }

    /** The speeds are shown until the mode changes. */
    void showLimits() {
        limitsAsked = true;
    }

    void modeLeft(Mode mode) {
        limitsAsked = false;
        if (mode == Mode.PT) {
            List.copyOf(status).forEach(this::clear);
        }
    }

    void see(String kind, String name, String value) {
        world.log.seen().add(new StoryLog.Seen(world.clock.now(), kind, name, value));
    }

    /** The screen goes dark. */
    void switchOff() {
        symbols.forEach(symbol -> see("symbol", symbol, "off"));
        symbols = Set.of();
    }

    /** Writes the whole state again, as a recorder does when it starts. */
    void repeat() {
        world.record(new Item.Labels(Kind.DMI_SYMBOLS, List.copyOf(symbols)));
        world.record(new Item.Speeds(null, limits));
    }

    void step() {
        Set<String> shown = symbols();
        if (!shown.equals(symbols)) {
            symbols.stream().filter(s -> !shown.contains(s)).forEach(s -> see("symbol", s, "off"));
            shown.stream().filter(s -> !symbols.contains(s)).forEach(s -> see("symbol", s, "on"));
            symbols = shown;
            world.record(new Item.Labels(Kind.DMI_SYMBOLS, List.copyOf(shown)));
        }
        Limits now = showsSpeeds() ? world.supervision.limits() : null;
        if (world.clock.now() == Clock.TICK || (!Objects.equals(now, limits) && worthRecording(now))) {
            world.record(new Item.Speeds(limits, now));
            limits = now;
            limitsAt = world.clock.now();
            if (now != null) {
                seeSpeed("permitted", now.permitted());
                seeSpeed("target", now.targetOrCeiling());
            } else {
                speedsSeen.keySet().retainAll(Set.of("train"));
            }
        }
        if (world.clock.now() % REFRESH == Clock.TICK) {
            seeSpeed("train", (int) Math.round(world.motion.kmh()));
        }
    }

    /** SUBSET-026 4.7.2. */
    private boolean showsSpeeds() {
        Mode mode = world.modes.mode();
        return !world.start.has(LineOption.HIDDEN_SPEEDS)
                || mode == Mode.FS
                || (limitsAsked && (mode == Mode.SR || mode == Mode.OS || mode == Mode.SH));
    }

    /** A braking curve changes with every tick, and is written in steps. */
    private boolean worthRecording(@Nullable Limits now) {
        return now == null
                || limits == null
                || now.ceiling() != limits.ceiling()
                || !Objects.equals(now.target(), limits.target())
                || Math.abs(now.permitted() - limits.permitted()) >= 5
                || Math.abs(now.distance() - limits.distance()) >= 200
                || world.clock.now() - limitsAt >= REFRESH;
    }

    private Set<String> symbols() {
        Set<String> shown = new TreeSet<>(world.driver.symbols());
        shown.add("LE0" + (LEVELS.indexOf(world.modes.level()) + 1));
        shown.add(MODE_SYMBOLS.getOrDefault(world.modes.mode(), "MO13"));
        Level announced = world.modes.announced();
        if (announced != null && !shown.contains(announcement(announced, true))) {
            shown.add(announcement(announced, false));
        }
        if (world.modes.overriding()) {
            shown.add("MO03");
        }
        if (world.brakes.commanded()) {
            shown.add("ST01");
        }
        if (world.sessions.connected()) {
            shown.add("ST03");
        } else if (world.sessions.lost()) {
            shown.add("ST04");
        }
        return shown;
    }

    private void seeSpeed(String name, int kmh) {
        if (!Objects.equals(speedsSeen.put(name, kmh), kmh)) {
            see("speed", name, String.valueOf(kmh));
        }
    }

    private void expire(String label) {
        Mode mode = world.modes.mode();
        if (mode == Mode.TR || mode == Mode.PT || world.brakes.untilStandstill()) {
            world.clock.after(STATUS_TIME, () -> expire(label));
        } else {
            clear(label);
        }
    }

    private void clear(String label) {
        if (status.remove(label)) {
            statusChanged(label, "off");
        }
    }

    private void statusChanged(String label, String value) {
        world.record(new Item.Labels(Kind.DMI_STATUS, List.copyOf(status)));
        String words =
                Character.toUpperCase(label.charAt(0)) + label.substring(1).replace('-', ' ');
        see("text", STATUS_WORDS.getOrDefault(label, words), value);
    }
}
