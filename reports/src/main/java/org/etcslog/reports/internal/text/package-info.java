/** Words in three languages, templates and JSON: what every document is made with. */
@NullMarked
package org.etcslog.reports.internal.text;

import org.jspecify.annotations.NullMarked;
