package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.Text;
import org.jspecify.annotations.Nullable;

/**
 * A figure that depends on the test site.
 *
 * @param value null if neither the run sheet nor the pack gives one
 * @param own true for a limit that the document does not set
 */
public record SiteParameter(
        String name,
        Text text,
        Dimension dimension,
        @Nullable Expression value,
        Parameter.Origin origin,
        boolean own) {

    public SiteParameter given(@Nullable Expression stated, Parameter.Origin source) {
        return new SiteParameter(name, text, dimension, stated, source, own);
    }
}
