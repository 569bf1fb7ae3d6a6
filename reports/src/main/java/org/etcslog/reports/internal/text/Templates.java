package org.etcslog.reports.internal.text;

import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.function.Consumer;
import org.etcslog.common.Resources;
import org.jspecify.annotations.Nullable;

/** Runs the templates of src/main/jte, which the build compiles into the package of their model. */
public final class Templates {
    private Templates() {}

    /** What a template writes. Every text that it fills in passes {@link Markup#clean}, and is escaped. */
    public static String render(Consumer<HtmlTemplateOutput> template) {
        StringOutput text = new StringOutput();
        template.accept(new OwaspHtmlTemplateOutput(text) {
            @Override
            public void writeUserContent(@Nullable String value) {
                super.writeUserContent(value == null ? null : Markup.clean(value));
            }
        });
        return text.toString();
    }

    /** A style sheet or script of the documents. */
    public static String asset(String name) {
        return Resources.text(Templates.class, "/org/etcslog/reports/" + name).replace("\r\n", "\n");
    }
}
