package org.etcslog.decoder.internal.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.etcslog.decoder.internal.columnar.ColumnTypes;
import org.etcslog.decoder.layout.Meanings;
import org.etcslog.decoder.layout.Variable;

/** The column of a variable, over all versions that have it in that place. */
final class VariableColumn {
    final String variable;
    /** How many lists lie around a value. */
    final int lists;

    private final Map<String, Variable> byVersion = new LinkedHashMap<>();

    VariableColumn(String variable, int lists) {
        this.variable = variable;
        this.lists = lists;
    }

    void add(String version, Variable declared) {
        byVersion.put(version, declared);
    }

    Field field(String name) {
        int bits = byVersion.values().stream().mapToInt(Variable::bits).max().orElseThrow();
        ArrowType type = ColumnTypes.unsigned(bits);
        List<Field> children = List.of();
        for (int level = 0; level < lists; level++) {
            children = List.of(new Field("element", FieldType.nullable(type), children));
            type = ArrowType.List.INSTANCE;
        }
        Map<String, String> metadata = new TreeMap<>();
        describe(metadata, "title", Variable::title);
        describe(metadata, "unit", VariableColumn::unit);
        return new Field(name, new FieldType(true, type, null, metadata), children);
    }

    /** Where versions differ, each wording is followed by its versions. */
    private void describe(Map<String, String> metadata, String key, Function<Variable, String> wording) {
        Map<String, List<String>> versions = new LinkedHashMap<>();
        byVersion.forEach(
                (version, declared) -> versions.computeIfAbsent(wording.apply(declared), words -> new ArrayList<>())
                        .add(version));
        boolean alike = versions.size() == 1;
        versions.remove("");
        if (!versions.isEmpty()) {
            StringJoiner all = new StringJoiner("; ");
            versions.forEach((words, those) -> all.add(alike ? words : words + " [" + String.join(" ", those) + "]"));
            metadata.put(key, all.toString());
        }
    }

    private static String unit(Variable variable) {
        Meanings meanings = variable.meanings();
        BigDecimal step = meanings.step(Meanings.NO_SCALE);
        String unit = step != null
                ? (step.toPlainString() + " " + meanings.unit()).strip()
                : meanings.step(0) != null ? "Q_SCALE" : "";
        if (meanings.offset().signum() != 0) {
            unit += ", offset " + meanings.offset().toPlainString();
        }
        return meanings.signed()
                ? (unit.isEmpty() ? "" : unit + ", ") + "two's complement in " + variable.bits() + " bits"
                : unit;
    }
}
