/** Turns the paths that a user names into inputs: files, folders, gzip and zip. */
@NullMarked
package org.etcslog.decoder.internal.input;

import org.jspecify.annotations.NullMarked;
