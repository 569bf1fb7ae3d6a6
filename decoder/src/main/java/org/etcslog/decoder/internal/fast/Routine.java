package org.etcslog.decoder.internal.fast;

/** One layout, as the {@link LayoutCompiler} writes it. It has no state, so threads share it. */
abstract class Routine {
    /** Reads one unit from the bit {@code start}, never past the bit {@code fence}, and returns where the next begins. */
    abstract int run(Machine machine, byte[] bytes, int start, int fence);
}
