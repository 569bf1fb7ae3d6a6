package org.etcslog.analyzer.internal.run;

import java.util.List;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Timeline;

/** The national values that the train has received (packet 3). Without one, the train may hold any, so they are unknown. */
public record NationalValues(Run run) {
    /** The values that are speeds (V_), distances (D_) or times (T_). */
    public static final List<String> NAMES = List.of(
            "V_NVSHUNT",
            "V_NVSTFF",
            "V_NVONSIGHT",
            "V_NVLIMSUPERV",
            "V_NVUNFIT",
            "V_NVREL",
            "V_NVALLOWOVTRP",
            "V_NVSUPOVTRP",
            "D_NVROLL",
            "D_NVOVTRP",
            "D_NVPOTRP",
            "D_NVSTFF",
            "T_NVOVTRP",
            "T_NVCONTACT");

    private static final int ENDLESS_DISTANCE = 32767;
    private static final int ENDLESS_CONTACT = 255;

    /** In km/h, metres or seconds; infinite where the value says so. */
    public Signal<Double> value(String name) {
        return run.once(name, () -> {
            Signal.Builder<Double> signal = new Signal.Builder<>(Coverage.ALWAYS);
            for (Telegram telegram : run.received()) {
                Packet packet = telegram.packet(3);
                if (packet != null && packet.first(name) != Timeline.ABSENT) {
                    signal.set(telegram.time(), scaled(packet, name), packet.row(), Origin.RECORDED);
                }
            }
            return signal.build();
        });
    }

    private static double scaled(Packet packet, String name) {
        long raw = packet.first(name);
        return switch (name.charAt(0)) {
            case 'V' -> (double) raw * 5;
            case 'D' -> raw == ENDLESS_DISTANCE ? Double.POSITIVE_INFINITY : packet.metres(raw);
            default -> name.equals("T_NVCONTACT") && raw == ENDLESS_CONTACT ? Double.POSITIVE_INFINITY : (double) raw;
        };
    }
}
