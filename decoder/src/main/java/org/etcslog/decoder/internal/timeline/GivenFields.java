package org.etcslog.decoder.internal.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** Fields that a text source gives, declared by the recorder's layout at depth 0 and by the language below it. */
final class GivenFields implements Fields {
    static final GivenFields NONE = new GivenFields(List.of(), null, null);

    private final List<Field> fields;
    private final @Nullable Schema recorder;
    private final @Nullable Schema language;

    GivenFields(List<Field> fields, @Nullable Schema recorder, @Nullable Schema language) {
        this.fields = fields;
        this.recorder = recorder;
        this.language = language;
    }

    @Override
    public int size() {
        return fields.size();
    }

    @Override
    public @Nullable Variable variable(int index) {
        Schema schema = depth(index) == 0 ? recorder : language;
        Variable variable = schema == null ? null : schema.find(name(index));
        if (variable == null && recorder != null) {
            variable = recorder.find(name(index));
        }
        return variable != null && whole(index).bitLength() <= variable.bits() ? variable : null;
    }

    @Override
    public String name(int index) {
        return fields.get(index).name();
    }

    @Override
    public long value(int index) {
        return fields.get(index).value();
    }

    @Override
    public int bits(int index) {
        return fields.get(index).bits();
    }

    @Override
    public @Nullable BigInteger wide(int index) {
        return fields.get(index).wide();
    }

    @Override
    public int depth(int index) {
        return fields.get(index).depth();
    }

    @Override
    public @Nullable String meaning(int index) {
        String given = fields.get(index).meaning();
        return given != null ? given : Fields.super.meaning(index);
    }

    List<Field> withMeanings() {
        List<Field> described = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            described.add(new Field(name(i), value(i), bits(i), depth(i), wide(i), meaning(i)));
        }
        return described;
    }
}
