package org.etcslog.common.yaml;

/** How large YAML is with every alias and argument written out. Its text can be small and this beyond any heap. */
public record Extent(long values, long characters, int depth) {
    public static final Extent NONE = new Extent(0, 0, 0);
    /** The limits, in words. */
    public static final String LIMITS = "40 levels, 100,000 values or 1,000,000 characters";

    static final int MAX_DEPTH = 40;
    static final int MAX_VALUES = 100_000;
    private static final int MAX_CHARACTERS = 1_000_000;

    /** Of two parts side by side. */
    public Extent plus(Extent other) {
        return new Extent(values + other.values, characters + other.characters, Math.max(depth, other.depth));
    }

    public boolean isTooLarge() {
        return values > MAX_VALUES || characters > MAX_CHARACTERS || depth > MAX_DEPTH;
    }
}
