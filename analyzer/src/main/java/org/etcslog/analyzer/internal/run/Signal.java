package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.etcslog.common.Sorted;
import org.jspecify.annotations.Nullable;

/** A value that holds over time. It is unknown before its first sample and wherever the recording has a gap. */
public final class Signal<T> {
    /** Later than every time; far enough from the largest long that windows can be added to it. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    /** How well a value is founded. */
    public enum Origin {
        /** A record states it. */
        RECORDED,
        /** It follows from other records. */
        INFERRED,
        /** It follows from the lack of records only, so it can support a check but never contradict one. */
        ASSUMED;

        /** Of what rests on both. */
        public Origin and(Origin other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    /** The value from {@code time} on, and the timeline row behind it. */
    public record Sample<T>(long time, T value, int row, Origin origin) {}

    private final long[] times;
    private final List<@Nullable Sample<T>> samples;
    private int lastFound;

    private Signal(long[] times, List<@Nullable Sample<T>> samples) {
        this.times = times;
        this.samples = samples;
    }

    public static <T> Signal<T> unknown() {
        return new Signal<>(new long[0], List.of());
    }

    /** A signal computed from others: {@code rule} is asked wherever one of the inputs changes. */
    public static <T> Signal<T> derive(List<Signal<?>> inputs, Rule<T> rule) {
        return derive(inputs, rule, false);
    }

    /** The same, but a value that stays gets each new row behind it, so that a video is cited only where it sees. */
    public static <T> Signal<T> traced(List<Signal<?>> inputs, Rule<T> rule) {
        return derive(inputs, rule, true);
    }

    private static <T> Signal<T> derive(List<Signal<?>> inputs, Rule<T> rule, boolean traced) {
        Builder<T> derived = new Builder<>(Coverage.ALWAYS);
        for (long time = nextChange(inputs, -NEVER); time < NEVER; time = nextChange(inputs, time)) {
            Sample<T> sample = rule.at(time);
            if (sample == null) {
                derived.unknown(time);
            } else {
                if (traced && derived.last != null && derived.last.row() != sample.row()) {
                    derived.unknown(time);
                }
                derived.set(time, sample.value(), sample.row(), sample.origin());
            }
        }
        return derived.build();
    }

    private static long nextChange(List<Signal<?>> inputs, long time) {
        long next = NEVER;
        for (Signal<?> input : inputs) {
            next = Math.min(next, input.nextChange(time));
        }
        return next;
    }

    /** Gives a derived signal's sample at a time, or null where it is unknown. */
    public interface Rule<T> {
        @Nullable
        Sample<T> at(long time);
    }

    /** Null where the value is unknown. */
    public @Nullable Sample<T> at(long time) {
        int index = floor(time);
        return index < 0 ? null : samples.get(index);
    }

    public @Nullable T value(long time) {
        Sample<T> sample = at(time);
        return sample == null ? null : sample.value();
    }

    /** The first change after {@code time}, or {@link #NEVER}. */
    public long nextChange(long time) {
        int index = floor(time) + 1;
        return index < times.length ? times[index] : NEVER;
    }

    private int floor(long time) {
        int index = Sorted.floor(times, times.length, time, lastFound);
        lastFound = index;
        return index;
    }

    /** Every known sample, in order. */
    public List<Sample<T>> samples() {
        List<Sample<T>> known = new ArrayList<>();
        for (Sample<T> sample : samples) {
            if (sample != null) {
                known.add(sample);
            }
        }
        return known;
    }

    public boolean isEverKnown() {
        return samples.stream().anyMatch(Objects::nonNull);
    }

    public <U> Signal<U> map(Function<T, U> change) {
        return derive(List.of(this), time -> {
            Sample<T> sample = at(time);
            return sample == null
                    ? null
                    : new Sample<>(time, change.apply(sample.value()), sample.row(), sample.origin());
        });
    }

    /** The same values as evidence for something else, which they imply but do not state. */
    public Signal<T> inferred() {
        return derive(List.of(this), time -> {
            Sample<T> sample = at(time);
            return sample == null || sample.origin() != Origin.RECORDED
                    ? sample
                    : new Sample<>(time, sample.value(), sample.row(), Origin.INFERRED);
        });
    }

    /** This signal where it is known, and the other elsewhere. */
    public Signal<T> or(Signal<T> other) {
        return derive(List.of(this, other), time -> at(time) != null ? at(time) : other.at(time));
    }

    /** Takes values in order of time, and makes the signal unknown from the start of each gap to the next value. */
    public static final class Builder<T> {
        private final Coverage coverage;
        private final List<@Nullable Sample<T>> samples = new ArrayList<>();
        private long[] times = new long[8];
        private @Nullable T afterGap;
        private @Nullable Sample<T> last;
        private boolean retains;
        private boolean everyChange;
        private int gap;
        private long gapBegins;

        /** For what no gap makes unknown. */
        public Builder() {
            this(Coverage.ALWAYS);
        }

        public Builder(Coverage coverage) {
            this.coverage = coverage;
            gapBegins = coverage.begin(0);
        }

        /** For what is recorded only when it changes: the value to assume at the start and after each gap. */
        public Builder<T> assuming(T value) {
            afterGap = value;
            return this;
        }

        /** The same where each change has a record. The next one shows what held before it, and a break is a fresh start. */
        public Builder<T> restingAt(T value) {
            everyChange = true;
            return assuming(value);
        }

        /** For what lasts: after a gap the last value is assumed to hold still. */
        public Builder<T> retaining() {
            retains = true;
            return this;
        }

        public void set(long time, T value, int row, Origin origin) {
            passGaps(time);
            if (everyChange && last != null && last.origin() != Origin.RECORDED && origin == Origin.RECORDED) {
                put(
                        last.time(),
                        last.value().equals(value)
                                ? null
                                : new Sample<>(last.time(), last.value(), last.row(), Origin.INFERRED));
            }
            if (last == null || !last.value().equals(value) || last.origin() != origin) {
                put(time, new Sample<>(time, value, row, origin));
            }
        }

        /**
         * For what every record repeats. Records of one time stamp come in any order, so among them the value that
         * differs from the one before stands.
         */
        void repeat(long time, T value, int row, Origin origin) {
            Sample<T> before =
                    last != null && last.time() == time && samples.size() > 1 ? samples.get(samples.size() - 2) : null;
            if (before == null || !before.value().equals(value)) {
                set(time, value, row, origin);
            }
        }

        /** Sets what each row records, unless that is null. */
        public Builder<T> recording(Rows rows, IntFunction<@Nullable T> ofRow) {
            for (int i = 0; i < rows.size(); i++) {
                T value = ofRow.apply(rows.row(i));
                if (value != null) {
                    set(rows.time(i), value, rows.row(i), Origin.RECORDED);
                }
            }
            return this;
        }

        public void unknown(long time) {
            passGaps(time);
            if (last != null) {
                put(time, null);
            }
        }

        /** The value that holds at {@code time}, which must not lie before the last one given. */
        public @Nullable T current(long time) {
            Sample<T> sample = sample(time);
            return sample == null ? null : sample.value();
        }

        public @Nullable Sample<T> sample(long time) {
            passGaps(time);
            return last;
        }

        public Signal<T> build() {
            passGaps(NEVER);
            return new Signal<>(Arrays.copyOf(times, samples.size()), samples);
        }

        private void passGaps(long time) {
            for (; gapBegins < time; gapBegins = coverage.begin(++gap)) {
                Coverage.Gap passed = coverage.gaps().get(gap);
                Sample<T> before = last;
                if (before != null) {
                    put(passed.from() + 1, null);
                }
                if (retains && before != null && passed.to() < NEVER) {
                    put(passed.to(), new Sample<>(passed.to(), before.value(), before.row(), Origin.ASSUMED));
                } else if (afterGap != null && passed.to() < NEVER) {
                    put(
                            passed.to(),
                            new Sample<>(
                                    passed.to(),
                                    afterGap,
                                    passed.rowAfter(),
                                    everyChange && passed.isBreak() ? Origin.INFERRED : Origin.ASSUMED));
                }
            }
        }

        private void put(long time, @Nullable Sample<T> sample) {
            last = sample;
            int size = samples.size();
            if (size > 0 && times[size - 1] >= time) {
                samples.set(size - 1, sample);
                return;
            }
            if (size == times.length) {
                times = Arrays.copyOf(times, size * 2);
            }
            times[size] = time;
            samples.add(sample);
        }
    }
}
