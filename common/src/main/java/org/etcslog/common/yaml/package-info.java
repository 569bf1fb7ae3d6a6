/** YAML whose values know their line, for packs, causes, profiles, run sheets and scenarios. */
@NullMarked
package org.etcslog.common.yaml;

import org.jspecify.annotations.NullMarked;
