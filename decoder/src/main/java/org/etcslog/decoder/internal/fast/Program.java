package org.etcslog.decoder.internal.fast;

import java.util.List;
import org.etcslog.decoder.internal.layout.Layout;
import org.etcslog.decoder.internal.layout.Schema;
import org.etcslog.decoder.internal.layout.Section;
import org.etcslog.decoder.internal.layout.Subset026;
import org.jspecify.annotations.Nullable;

/**
 * The routines of one system version or layout version, each compiled when it is first needed. Threads share them
 * without a lock: a routine is immutable, and at worst is compiled twice.
 */
final class Program {
    private static final Section[] SECTIONS = Section.values();
    private static final int NUMBERS = 257;
    private static final Program[] BY_M_VERSION = languages();

    private final Schema schema;
    private final @Nullable Routine[] routines = new Routine[SECTIONS.length * NUMBERS];

    Program(Schema schema) {
        this.schema = schema;
    }

    /** The program by which to read an M_VERSION. */
    static Program language(int mVersion) {
        return BY_M_VERSION[mVersion];
    }

    private static Program[] languages() {
        List<Schema> schemas = Subset026.dictionary().schemas();
        Program[] own = new Program[schemas.size()];
        for (Schema schema : schemas) {
            own[schema.index()] = new Program(schema);
        }
        Program[] byVersion = new Program[128];
        for (int mVersion = 0; mVersion < byVersion.length; mVersion++) {
            byVersion[mVersion] = own[Subset026.schema(mVersion).index()];
        }
        return byVersion;
    }

    /** {@code section} is an ordinal; {@code number} may be {@link Layout#ANY}. */
    Routine routine(int section, int number) {
        Routine routine = routines[section * NUMBERS + number + 1];
        return routine != null ? routine : compile(section, number);
    }

    private Routine compile(int section, int number) {
        Routine routine = new Routine(schema.layout(SECTIONS[section], number));
        routines[section * NUMBERS + number + 1] = routine;
        return routine;
    }
}
