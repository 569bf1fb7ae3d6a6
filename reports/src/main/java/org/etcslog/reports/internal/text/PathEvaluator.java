package org.etcslog.reports.internal.text;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etcslog.analyzer.Text;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates {@code ${a.b.c}} as a path through records and maps, in place of OGNL: it starts at once, and keeps logic
 * out of the templates. An empty text or list comes out as null, so {@code th:if} asks whether there is anything to
 * show. Every text passes {@link Markup#clean}.
 */
final class PathEvaluator implements IStandardVariableExpressionEvaluator {
    private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object evaluate(
            IExpressionContext context,
            IStandardVariableExpression expression,
            StandardExpressionExecutionContext execution) {
        String[] path = expression.getExpression().split("\\.", -1);
        Object value = context.getVariable(path[0]);
        for (int i = 1; i < path.length && value != null; i++) {
            value = property(value, path[i]);
        }
        if (value instanceof Text text) {
            value = ((DocumentWords) context.getVariable("words")).of(text);
        }
        if (value instanceof String text) {
            return text.isEmpty() ? null : Markup.clean(text);
        }
        return value instanceof Collection<?> items && items.isEmpty() ? null : value;
    }

    private @Nullable Object property(Object owner, String name) {
        if (owner instanceof DocumentWords words) {
            return words.get(name);
        }
        if (owner instanceof Map<?, ?> map) {
            return map.get(name);
        }
        try {
            Map<String, Method> known = accessors.computeIfAbsent(owner.getClass(), type -> new ConcurrentHashMap<>());
            Method accessor = known.get(name);
            if (accessor == null) {
                accessor = owner.getClass().getDeclaredMethod(name);
                accessor.setAccessible(true);
                known.put(name, accessor);
            }
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a template cannot read " + name + " of " + owner.getClass(), e);
        }
    }
}
