/** The fast path: each declaration compiled to straight-line bytecode, and the machine that strings them together. */
@NullMarked
package org.etcslog.decoder.internal.fast;

import org.jspecify.annotations.NullMarked;
