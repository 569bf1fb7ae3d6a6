/** Writes an evaluation as protocols, a campaign page, result.json and junit.xml. It decides nothing. */
@NullMarked
package org.etcslog.reports;

import org.jspecify.annotations.NullMarked;
