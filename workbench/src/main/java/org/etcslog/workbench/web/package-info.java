/** The one web server, for the workbench and the archive. It knows nothing of ETCS. */
@NullMarked
package org.etcslog.workbench.web;

import org.jspecify.annotations.NullMarked;
