package org.etcslog.samples;

import java.util.List;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.InputException;
import org.etcslog.samples.internal.story.ScenarioFile;

/** The synthetic runs of one test case: the good run first, then its alternatives and faults. */
public final class Scenario {
    private final ScenarioFile file;
    private final List<Variant> variants;

    Scenario(ScenarioFile file) {
        this.file = file;
        this.variants = file.runs().stream().map(Variant::new).toList();
    }

    /** The test case's id, or {@code ordinary} for driving with no test in it. */
    public String id() {
        return file.id();
    }

    public String title() {
        return file.title();
    }

    public List<Variant> variants() {
        return variants;
    }

    public Variant good() {
        return variants.get(0);
    }

    /** The variant of a name; an unknown one is an {@link InputException}. */
    public Variant variant(String name) {
        List<String> names = variants.stream().map(Variant::name).toList();
        if (!names.contains(name)) {
            throw InputException.of(id(), "there is no variant '" + name + "'", Suggestions.remedy(name, names));
        }
        return variants.get(names.indexOf(name));
    }

    @Override
    public String toString() {
        return id();
    }
}
