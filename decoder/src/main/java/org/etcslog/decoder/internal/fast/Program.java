package org.etcslog.decoder.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.jspecify.annotations.Nullable;

/**
 * The routines of one system version, each compiled when it is first needed. Threads read them without a lock, since a
 * routine has no state.
 */
final class Program {
    private static final Section[] SECTIONS = Section.values();
    private static final int NUMBERS = 257;
    private static final int M_VERSIONS = 128;
    private static final Program[] COUNTING = languages(FieldRun.Target.NONE);
    private static final Program[] WRITING = languages(FieldRun.Target.COLUMNS);

    private final Schema schema;
    private final FieldRun.Target target;
    private final @Nullable Routine[] routines = new Routine[SECTIONS.length * NUMBERS];

    private Program(Schema schema, FieldRun.Target target) {
        this.schema = schema;
        this.target = target;
    }

    /** The program by which to read an M_VERSION. */
    static Program language(int mVersion, boolean writes) {
        return (writes ? WRITING : COUNTING)[mVersion];
    }

    /** As {@link Subset026#schema(int)}: each schema holds from its own version up to the next. */
    private static Program[] languages(FieldRun.Target target) {
        List<Schema> schemas = Subset026.dictionary().schemas();
        Program[] byVersion = new Program[M_VERSIONS];
        for (Schema schema : schemas) {
            int from = schema.index() == 0 ? 0 : Subset026.mVersion(schema);
            Arrays.fill(byVersion, from, M_VERSIONS, new Program(schema, target));
        }
        return byVersion;
    }

    /** {@code section} is an ordinal; {@code number} may be {@link Layout#ANY}. */
    Routine routine(int section, int number) {
        Routine routine = routines[section * NUMBERS + number + 1];
        return routine != null ? routine : compile(section, number);
    }

    private synchronized Routine compile(int section, int number) {
        Routine routine = routines[section * NUMBERS + number + 1];
        if (routine == null) {
            Layout layout = schema.layout(SECTIONS[section], number);
            routine = layout.number() == number ? LayoutCompiler.compile(layout, target) : compile(section, Layout.ANY);
            routines[section * NUMBERS + number + 1] = routine;
        }
        return routine;
    }

    /** Whether packet 255 ends the packets of this section, and is not just unknown there. */
    boolean hasEnd(int section) {
        return routine(section, Layout.END_OF_INFORMATION) != routines[section * NUMBERS];
    }
}
