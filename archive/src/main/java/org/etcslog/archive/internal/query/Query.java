package org.etcslog.archive.internal.query;

import java.util.List;
import org.apache.lucene.util.BytesRef;

/** A parsed query, in the terms of the index. */
public sealed interface Query {
    /** Everything. */
    Query ALL = new And(List.of());

    /** What all parts match. */
    record And(List<Query> parts) implements Query {}

    /** What any part matches. */
    record Or(List<Query> parts) implements Query {}

    /** What the part does not match. */
    record Not(Query part) implements Query {}

    /** What has a term from {@code from} up to, and without, {@code to}. */
    record Range(String field, BytesRef from, BytesRef to) implements Query {}

    /** What has these words in a row. */
    record Phrase(String field, List<String> words) implements Query {}

    /** What happened from one epoch millisecond to another, both included. */
    record Time(long from, long to) implements Query {}
}
