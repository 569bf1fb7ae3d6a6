/**
 * The layouts of SUBSET-026 and SUBSET-027 in the language of docs/layouts.md: their model, the reference interpreter
 * and the encoder. It is published for the modules that write records.
 */
@NullMarked
package org.etcslog.decoder.layout;

import org.jspecify.annotations.NullMarked;
