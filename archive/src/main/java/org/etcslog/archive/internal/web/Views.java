package org.etcslog.archive.internal.web;

import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.function.Consumer;
import org.etcslog.workbench.web.WebReply;

/** The pages, from the templates of src/main/jte, which the build compiles into this package. */
final class Views {
    private static final ValueFormats SHOW = new ValueFormats();

    private Views() {}

    static WebReply of(SearchPage page) {
        return reply(page.error() == null ? 200 : 400, out -> JtesearchGenerated.render(out, null, page, SHOW));
    }

    static WebReply of(EventPage page) {
        return reply(200, out -> JteeventGenerated.render(out, null, page, SHOW));
    }

    static WebReply of(IncidentPage page) {
        return reply(200, out -> JteincidentGenerated.render(out, null, page, SHOW));
    }

    static WebReply of(ResultPage page) {
        return reply(200, out -> JteresultGenerated.render(out, null, page, SHOW));
    }

    static WebReply problem(int status, String message) {
        return reply(status, out -> JteproblemGenerated.render(out, null, message));
    }

    private static WebReply reply(int status, Consumer<HtmlTemplateOutput> template) {
        StringOutput page = new StringOutput();
        template.accept(new OwaspHtmlTemplateOutput(page));
        return WebReply.text(status, "text/html", page.toString());
    }
}
