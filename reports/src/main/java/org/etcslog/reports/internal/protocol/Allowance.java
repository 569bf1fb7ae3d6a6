package org.etcslog.reports.internal.protocol;

/**
 * How much detail a protocol may hold. A page that comes out too large is made again with half of it. Whatever is left
 * out is counted in its place.
 *
 * @param eventBytes for the event list
 * @param states for the speed charts
 * @param messages for the sequence chart
 * @param items for each list of evidence, findings or warnings
 */
record Allowance(int eventBytes, int states, int messages, int items) {
    static final Allowance FULL = new Allowance(1_200_000, 4096, 256, 32);

    Allowance halved() {
        return new Allowance(eventBytes / 2, states / 2, messages / 2, items / 2);
    }

    boolean isLeast() {
        return items == 1;
    }
}
