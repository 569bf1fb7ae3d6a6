package org.etcslog.archive.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Map;
import org.etcslog.workbench.web.WebReply;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the templates, which see their model as {@code page} and {@link ValueFormats} as {@code show}. */
final class Views {
    private final TemplateEngine engine = new TemplateEngine();

    Views() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(Views.class.getClassLoader());
        resolver.setPrefix("org/etcslog/archive/internal/web/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding(UTF_8.name());
        engine.setTemplateResolver(resolver);
    }

    WebReply page(int status, String template, Object page) {
        Context context = new Context(Locale.ROOT, Map.of("page", page, "show", new ValueFormats()));
        return WebReply.text(status, "text/html", engine.process(template, context));
    }

    WebReply problem(int status, String message) {
        return page(status, "problem", message);
    }
}
