package org.etcslog.common;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two things that Java's lists lack. */
public final class Lists {
    private Lists() {}

    /** Unmodifiable. */
    public static <T> List<T> concat(Collection<? extends T> some, Collection<? extends T> more) {
        return Stream.<T>concat(some.stream(), more.stream()).toList();
    }

    public static <T> @Nullable T first(Collection<T> items, Predicate<? super T> wanted) {
        return items.stream().filter(wanted).findFirst().orElse(null);
    }
}
