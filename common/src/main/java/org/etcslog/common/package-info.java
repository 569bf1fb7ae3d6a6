/** What every module needs and none owns: text files, hashes, resources and wording of errors. It knows nothing of ETCS. */
@NullMarked
package org.etcslog.common;

import org.jspecify.annotations.NullMarked;
