/** The layout language of docs/layouts.md: its model, the reference interpreter and the encoder. */
@NullMarked
package org.etcslog.decoder.internal.layout;

import org.jspecify.annotations.NullMarked;
