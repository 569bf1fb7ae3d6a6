package org.etcslog.archive.internal.query;

import java.util.Set;

/** What a query may name. Variables are in upper case. */
public interface Names {
    boolean has(String variable);

    Set<String> all();

    /** Whether anything in the archive has this keyword. */
    boolean holds(Key key, String value);

    boolean holds(Query.Range range);
}
