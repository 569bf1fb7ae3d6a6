package org.etcslog.samples.internal.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** What a balise group or a radio message tells the train, in the order of its packets. */
public record Content(List<TrackInformation> parts) {
    private static final List<String> ONE_DIRECTION = List.of(
            "ma",
            "end-speed",
            "described",
            "infill",
            "profile",
            "tsr",
            "revoke",
            "text",
            "level",
            "handover",
            "national",
            "orders");
    static final List<String> KEYS = Lists.concat(ONE_DIRECTION, List.of("other-direction"));

    public static Content of(TrackInformation... parts) {
        return new Content(List.of(parts));
    }

    public boolean has(TrackInformation.Order order) {
        return parts.contains(order);
    }

    public <T extends TrackInformation> List<T> all(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <T extends TrackInformation> @Nullable T first(Class<T> type) {
        List<T> all = all(type);
        return all.isEmpty() ? null : all.get(0);
    }

    public Content plus(TrackInformation... more) {
        return new Content(Lists.concat(parts, List.of(more)));
    }

    /** With more parts just before the first of a type, if there is one. */
    public Content before(Class<? extends TrackInformation> type, TrackInformation... more) {
        TrackInformation first = first(type);
        if (first == null) {
            return this;
        }
        List<TrackInformation> all = new ArrayList<>(parts);
        all.addAll(parts.indexOf(first), List.of(more));
        return new Content(List.copyOf(all));
    }

    static Content read(Keys keys) {
        List<@Nullable TrackInformation> parts = new ArrayList<>();
        parts.add(
                keys.get("ma") != null
                        ? TrackInformation.Authority.read(keys)
                        : keys.inner("profile", TrackInformation.Profile::read));
        parts.addAll(keys.each("tsr", TrackInformation.Tsr::read));
        keys.list("revoke").forEach(id -> parts.add(new TrackInformation.Revocation((int) Keys.amount(id))));
        parts.addAll(keys.each("text", TrackInformation.Text::read));
        parts.add(keys.inner("level", TrackInformation.LevelOrder::read));
        if (keys.get("handover") != null) {
            parts.add(new TrackInformation.Handover(keys.number("handover")));
        }
        parts.add(keys.inner("national", TrackInformation.NationalValues::read));
        keys.list("orders").forEach(order -> parts.add(order.constant("order", TrackInformation.Order.class)));
        parts.add(keys.inner("other-direction", other -> {
            other.allow(ONE_DIRECTION);
            return new TrackInformation.OtherDirection(read(other));
        }));
        return new Content(parts.stream().filter(Objects::nonNull).toList());
    }
}
