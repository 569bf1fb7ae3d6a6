/** Rule packs: their model, and the reading of their YAML. */
@NullMarked
package org.etcslog.analyzer.internal.pack;

import org.jspecify.annotations.NullMarked;
