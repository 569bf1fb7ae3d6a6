/** What users can export from a camera on the DMI: video, and observations as a table or as subtitles. */
@NullMarked
package org.etcslog.decoder.internal.camcorder;

import org.jspecify.annotations.NullMarked;
