package org.etcslog.samples.internal.story;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etcslog.common.Lists;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.LineOption;
import org.jspecify.annotations.Nullable;

/**
 * The line, the train, and how the story finds that.
 *
 * @param version the line's system version as M_VERSION
 * @param rbcVersion the version that the RBC announces
 * @param national the national values in km/h, metres and seconds
 */
public record Start(
        int country,
        String zone,
        int version,
        int rbcVersion,
        String layout,
        double lineSpeed,
        Map<String, Double> national,
        Set<LineOption> options,
        Consist train,
        Situation situation) {

    private static final List<String> VERSIONS = List.of("1.0", "1.1", "2.0", "2.1", "3.0");
    private static final List<Mode> MODES = List.of(Mode.FS, Mode.LS, Mode.SR, Mode.SB, Mode.SN, Mode.UN);

    /** The defaults of SUBSET-026 A.3.2; 255 s stands for no limit. */
    private static final Map<String, Double> NATIONAL = Map.ofEntries(
            Map.entry("V_NVSHUNT", 30.0),
            Map.entry("V_NVSTFF", 40.0),
            Map.entry("V_NVONSIGHT", 30.0),
            Map.entry("V_NVLIMSUPERV", 100.0),
            Map.entry("V_NVUNFIT", 100.0),
            Map.entry("V_NVREL", 40.0),
            Map.entry("V_NVSUPOVTRP", 30.0),
            Map.entry("D_NVOVTRP", 200.0),
            Map.entry("T_NVOVTRP", 60.0),
            Map.entry("M_NVCONTACT", 2.0),
            Map.entry("T_NVCONTACT", 255.0));

    /**
     * The train.
     *
     * @param freightSpeed for a freight train in P, what the line allows that category
     * @param ntc whether it has the national system of the line
     */
    public record Consist(int length, @Nullable Double freightSpeed, boolean ntc) {}

    /**
     * The train's state as the story begins.
     *
     * @param at where it is then
     * @param ma where the first MA ends
     */
    public record Situation(
            double at,
            Level level,
            Mode mode,
            double speed,
            @Nullable Double ma,
            StoredPosition position) {}

    /** What the on-board knows of its place. */
    public enum StoredPosition {
        KNOWN,
        UNKNOWN,
        /** Stored but invalid. The RBC cannot confirm it, and so it is deleted. */
        INVALID,
        /** Stored but invalid, until the RBC confirms it. */
        CONFIRMED
    }

    public boolean has(LineOption option) {
        return options.contains(option);
    }

    public Level level() {
        return situation.level();
    }

    public Mode mode() {
        return situation.mode();
    }

    public double speed() {
        return situation.speed();
    }

    public @Nullable Double ma() {
        return situation.ma();
    }

    Start with(Set<LineOption> chosen) {
        return new Start(country, zone, version, rbcVersion, layout, lineSpeed, national, chosen, train, situation);
    }

    Start inStandBy(double at) {
        Situation standing = new Situation(at, level(), Mode.SB, 0, null, situation.position());
        return new Start(country, zone, version, rbcVersion, layout, lineSpeed, national, options, train, standing);
    }

    static Start read(Keys keys) {
        keys.allow(
                "country",
                "zone",
                "version",
                "rbc-version",
                "layout",
                "line-speed",
                "national",
                "length",
                "freight-speed",
                "ntc",
                "level",
                "mode",
                "speed",
                "ma",
                "position");
        Map<String, Double> national = new HashMap<>(NATIONAL);
        Map<String, Double> given = keys.inner("national", Start::nationalValues);
        if (given != null) {
            national.putAll(given);
        }
        int version = version(keys.require("version"), VERSIONS.subList(0, 4));
        YamlNode rbcVersion = keys.get("rbc-version");
        Situation situation = situation(keys);
        return new Start(
                (int) keys.number("country"),
                keys.require("zone").oneOf("zone", ZoneId.getAvailableZoneIds()),
                version,
                rbcVersion == null ? version : version(rbcVersion, VERSIONS),
                keys.require("layout").text(),
                keys.number("line-speed"),
                Map.copyOf(national),
                Set.of(),
                new Consist(
                        (int) keys.number("length", 200),
                        keys.optional("freight-speed"),
                        keys.flag("ntc") || situation.level() == Level.LNTC),
                situation);
    }

    /** The national values of a map that may also have {@code others} as keys. */
    static Map<String, Double> nationalValues(Keys keys, String... others) {
        keys.allow(Lists.concat(NATIONAL.keySet(), List.of(others)));
        Map<String, Double> values = new HashMap<>();
        keys.names().stream().filter(NATIONAL::containsKey).forEach(name -> values.put(name, keys.number(name)));
        return Map.copyOf(values);
    }

    private static Situation situation(Keys keys) {
        Mode mode = keys.require("mode").named("mode", MODES);
        StoredPosition position = keys.constant("position", StoredPosition.KNOWN);
        if (mode != Mode.SB && position.compareTo(StoredPosition.INVALID) >= 0) {
            throw keys.require("position").error("only a train in SB has an invalid position", "add 'mode: SB'");
        }
        return new Situation(
                0,
                keys.require("level").named("level", TrackInformation.LevelOrder.LEVELS),
                mode,
                keys.number("speed", 0),
                mode == Mode.FS || mode == Mode.LS ? Double.valueOf(keys.number("ma")) : null,
                position);
    }

    private static int version(YamlNode node, List<String> known) {
        String text = node.oneOf("system version", known);
        return (text.charAt(0) - '0') * 16 + text.charAt(2) - '0';
    }
}
