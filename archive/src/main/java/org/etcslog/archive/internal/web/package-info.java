/** The read-only search page. */
@NullMarked
package org.etcslog.archive.internal.web;

import org.jspecify.annotations.NullMarked;
