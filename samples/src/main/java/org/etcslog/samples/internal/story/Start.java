package org.etcslog.samples.internal.story;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/**
 * The line, and the state of the train at metre 0.
 *
 * @param version the line's system version as M_VERSION
 * @param rbcVersion the version that the RBC announces
 * @param national the national values in km/h, metres and seconds
 * @param ma where the first MA ends
 * @param located whether the train knows its position
 */
public record Start(
        int country,
        String zone,
        int version,
        int rbcVersion,
        String layout,
        double lineSpeed,
        Map<String, Double> national,
        Level level,
        Mode mode,
        double speed,
        @Nullable Double ma,
        boolean located) {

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

    public double value(String name) {
        return national.getOrDefault(name, 0.0);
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
                "level",
                "mode",
                "speed",
                "ma",
                "position");
        Map<String, Double> national = new HashMap<>(NATIONAL);
        Keys given = keys.inner("national", values -> values);
        if (given != null) {
            given.allow(NATIONAL.keySet());
            given.names().forEach(name -> national.put(name, given.number(name)));
        }
        int version = version(keys.require("version"), VERSIONS.subList(0, 4));
        YamlNode rbcVersion = keys.get("rbc-version");
        YamlNode position = keys.get("position");
        Mode mode = Words.named(keys.require("mode"), "mode", MODES);
        return new Start(
                (int) keys.number("country"),
                keys.require("zone").oneOf("zone", ZoneId.getAvailableZoneIds()),
                version,
                rbcVersion == null ? version : version(rbcVersion, VERSIONS),
                keys.require("layout").text(),
                keys.number("line-speed"),
                Map.copyOf(national),
                Content.readLevel(keys.require("level")),
                mode,
                keys.number("speed", 0),
                mode == Mode.FS || mode == Mode.LS ? Double.valueOf(keys.number("ma")) : null,
                position == null
                        || position.oneOf("position", List.of("known", "unknown"))
                                .equals("known"));
    }

    private static int version(YamlNode node, List<String> known) {
        String text = node.oneOf("system version", known);
        return (text.charAt(0) - '0') * 16 + text.charAt(2) - '0';
    }
}
