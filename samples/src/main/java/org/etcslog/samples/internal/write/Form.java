package org.etcslog.samples.internal.write;

import java.util.List;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Node;
import org.etcslog.decoder.layout.Schema;

/** A draft that knows its layout, so that it can leave out what only other versions have. */
record Form(Draft draft, Layout layout) {
    static Form of(Layout layout) {
        return new Form(Draft.of(layout.number()), layout);
    }

    /** A level or mode as a value of M_LEVEL or M_MODE. */
    static long code(Schema schema, String variable, Enum<?> constant) {
        return schema.variable(variable)
                .meanings()
                .find(constant.name())
                .orElseThrow(() -> new IllegalArgumentException("version " + schema + " has no " + constant));
    }

    Form set(String name, long... values) {
        draft.set(name, values);
        return this;
    }

    /** Sets a variable if this version has it. */
    Form offer(String name, long... values) {
        return has(name) ? set(name, values) : this;
    }

    Form add(Form part) {
        draft.add(part.draft);
        return this;
    }

    boolean has(String name) {
        return holds(layout.body(), name);
    }

    private static boolean holds(List<Node> nodes, String name) {
        for (Node node : nodes) {
            if ((node instanceof Node.Value value && value.variable().name().equals(name))
                    || (node instanceof Node.If test && (holds(test.then(), name) || holds(test.otherwise(), name)))
                    || (node instanceof Node.Repeat repeat && holds(repeat.body(), name))) {
                return true;
            }
        }
        return false;
    }
}
