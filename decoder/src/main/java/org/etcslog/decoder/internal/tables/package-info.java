/** A typed table for each record type, message and packet, shaped by the layouts, and the dataset that holds them. */
@NullMarked
package org.etcslog.decoder.internal.tables;

import org.jspecify.annotations.NullMarked;
