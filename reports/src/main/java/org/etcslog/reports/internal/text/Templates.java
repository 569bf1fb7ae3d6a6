package org.etcslog.reports.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.etcslog.common.Resources;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the Thymeleaf templates. A template sees its model as {@code page} and the fixed words as {@code words}. */
public final class Templates {
    private static final TemplateEngine ENGINE = engine();

    private Templates() {}

    public static String render(String template, DocumentWords words, Object page) {
        Context context = new Context(Locale.ROOT);
        context.setVariable("words", words);
        context.setVariable("lang", words.language().id());
        context.setVariable("page", page);
        return ENGINE.process(template, context);
    }

    /** A style sheet or script beside the templates. */
    public static String asset(String name) {
        return Resources.text(Templates.class, "/org/etcslog/reports/" + name).replace("\r\n", "\n");
    }

    private static TemplateEngine engine() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(Templates.class.getClassLoader());
        resolver.setPrefix("org/etcslog/reports/templates/");
        resolver.setCharacterEncoding(UTF_8.name());
        StandardDialect dialect = new StandardDialect();
        dialect.setVariableExpressionEvaluator(new PathEvaluator());
        // Left alone, the dialect would start Jackson's data binder for scripts that no template has.
        dialect.setJavaScriptSerializer((value, writer) -> {
            throw new UnsupportedOperationException("data reaches scripts through Scripts");
        });
        TemplateEngine engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);
        engine.setDialect(dialect);
        return engine;
    }
}
