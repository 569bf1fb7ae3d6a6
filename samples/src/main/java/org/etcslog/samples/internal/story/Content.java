package org.etcslog.samples.internal.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a balise group or a radio message tells the train, in the order of its packets. */
public record Content(List<Information> parts) {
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
    static final List<String> KEYS =
            Stream.concat(ONE_DIRECTION.stream(), Stream.of("other-direction")).toList();

    public static Content of(Information... parts) {
        return new Content(List.of(parts));
    }

    public boolean has(Information.Order order) {
        return parts.contains(order);
    }

    public <T extends Information> List<T> all(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <T extends Information> @Nullable T first(Class<T> type) {
        List<T> all = all(type);
        return all.isEmpty() ? null : all.get(0);
    }

    public Content plus(Information... more) {
        return new Content(Stream.concat(parts.stream(), Stream.of(more)).toList());
    }

    /** With more parts just before the first of a type, if there is one. */
    public Content before(Class<? extends Information> type, Information... more) {
        Information first = first(type);
        if (first == null) {
            return this;
        }
        List<Information> all = new ArrayList<>(parts);
        all.addAll(parts.indexOf(first), List.of(more));
        return new Content(List.copyOf(all));
    }

    static Content read(Keys keys) {
        List<@Nullable Information> parts = new ArrayList<>();
        parts.add(
                keys.get("ma") != null
                        ? Information.Authority.read(keys)
                        : keys.inner("profile", Information.Profile::read));
        parts.addAll(keys.each("tsr", Information.Tsr::read));
        keys.list("revoke").forEach(id -> parts.add(new Information.Revocation((int) Keys.amount(id))));
        parts.addAll(keys.each("text", Information.Text::read));
        parts.add(keys.inner("level", Information.LevelOrder::read));
        if (keys.get("handover") != null) {
            parts.add(new Information.Handover(keys.number("handover")));
        }
        parts.add(keys.inner("national", Information.NationalValues::read));
        keys.list("orders").forEach(order -> parts.add(Words.read(order, "order", Information.Order.values())));
        parts.add(keys.inner("other-direction", other -> {
            other.allow(ONE_DIRECTION);
            return new Information.OtherDirection(read(other));
        }));
        return new Content(parts.stream().filter(Objects::nonNull).toList());
    }
}
