/** Text as people really save it: encodings, lines, tables, sheets, times, hex, and YAML that remembers its lines. */
@NullMarked
package org.etcslog.decoder.internal.text;

import org.jspecify.annotations.NullMarked;
