package org.etcslog.analyzer.internal.display;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** The DMI symbols by their codes (ERA_ERTMS_015560 chapter 13), and the names that packs use for them. */
public final class Symbols {
    static final Map<Level, String> LEVELS = byState(Level.class, Level::symbol);
    static final Map<Mode, String> MODES = byState(Mode.class, Mode::symbol);
    static final Map<Level, String> ANNOUNCED = new EnumMap<>(
            Map.of(Level.L0, "LE06", Level.LNTC, "LE08", Level.L1, "LE10", Level.L2, "LE12", Level.L3, "LE14"));

    /** The symbols that ask for an acknowledgement, by the driver's action that answers them. */
    static final Map<String, String> REQUESTS = Map.ofEntries(
            Map.entry("ack-sh", "MO02"),
            Map.entry("ack-trip", "MO05"),
            Map.entry("ack-os", "MO08"),
            Map.entry("ack-sr", "MO10"),
            Map.entry("ack-rv", "MO15"),
            Map.entry("ack-un", "MO17"),
            Map.entry("ack-sn", "MO20"),
            Map.entry("ack-ls", "MO22"),
            Map.entry("ack-level-0", "LE07"),
            Map.entry("ack-level-ntc", "LE09"),
            Map.entry("ack-level-1", "LE11"),
            Map.entry("ack-level-2", "LE13"),
            Map.entry("ack-level-3", "LE15"));

    static final String OVERRIDE = "MO03";
    static final String BRAKE = "ST01";
    static final String RADIO = "ST03";
    static final String RADIO_LOST = "ST04";

    private static final Map<String, Integer> LAST_OF_FAMILY =
            Map.of("LE", 15, "MO", 24, "ST", 7, "TC", 37, "DR", 5, "LX", 1, "LS", 1, "ATO", 20, "SM", 2);
    private static final Map<String, List<String>> NAMED = named();

    private Symbols() {}

    /** Every name and code, with the symbols of which one must be shown. */
    public static Map<String, List<String>> byName() {
        return NAMED;
    }

    /** The codes that the on-board state or the telegrams can imply. */
    public static List<String> implied() {
        return Stream.of(
                        LEVELS.values(),
                        MODES.values(),
                        ANNOUNCED.values(),
                        REQUESTS.values(),
                        List.of(OVERRIDE, BRAKE, RADIO, RADIO_LOST))
                .flatMap(Collection::stream)
                .sorted()
                .toList();
    }

    private static <E extends Enum<E>> Map<E, String> byState(Class<E> type, Function<E, @Nullable String> symbol) {
        Map<E, String> symbols = new EnumMap<>(type);
        EnumSet.allOf(type).forEach(state -> symbols.computeIfAbsent(state, symbol));
        return symbols;
    }

    private static Map<String, List<String>> named() {
        Map<String, List<String>> named = new TreeMap<>();
        LAST_OF_FAMILY.forEach((family, last) -> {
            for (int n = 1; n <= last; n++) {
                String code = family + (n < 10 ? "0" : "") + n;
                named.put(code, List.of(code));
            }
        });
        REQUESTS.forEach((action, code) -> named.put(action, List.of(code)));
        List<String> levelRequests = List.of("LE07", "LE09", "LE11", "LE13", "LE15");
        named.put("ack-level", levelRequests);
        named.put("level-announced", Lists.concat(ANNOUNCED.values(), levelRequests));
        named.put("override", List.of(OVERRIDE));
        named.put("brake", List.of(BRAKE));
        named.put("radio", List.of(RADIO));
        named.put("radio-lost", List.of(RADIO_LOST));
        return Collections.unmodifiableMap(named);
    }
}
