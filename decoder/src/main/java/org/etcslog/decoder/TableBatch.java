package org.etcslog.decoder;

import java.time.LocalDate;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.jspecify.annotations.Nullable;

/**
 * Rows of one table of docs/tables.md, all of one vehicle and day. The vectors hold only during the call that hands
 * them over.
 *
 * @param table its name, such as {@code events} or {@code packet_65}
 * @param vehicle NID_ENGINE
 * @param day in UTC
 * @param dictionaries the texts of the columns that hold codes, such as {@code kind}
 */
public record TableBatch(
        String table,
        @Nullable Integer vehicle,
        @Nullable LocalDate day,
        VectorSchemaRoot rows,
        DictionaryProvider dictionaries) {}
