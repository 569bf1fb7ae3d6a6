package org.etcslog.analyzer.internal.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.SiteParameter;
import org.etcslog.analyzer.internal.line.LineData;
import org.etcslog.analyzer.internal.line.LinePoint;
import org.etcslog.analyzer.internal.pack.ExpressionReader;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.common.Suggestions;
import org.etcslog.common.yaml.YamlNode;

/** A case's site parameters for one place: those that a sheet states, and else those of the line data. */
final class SiteValues {
    private SiteValues() {}

    static void check(Pack pack, Map<String, YamlNode> values, LineData line) {
        values.forEach((name, value) -> {
            SiteParameter parameter = pack.parameters().get(name);
            if (parameter == null) {
                throw value.keyError(
                        "this case has no parameter '" + name + "'",
                        Suggestions.remedy(name, pack.parameters().keySet()));
            }
            if (!isBlank(value)) {
                check(parameter, value, line);
            }
        });
    }

    static void checkLineData(Pack pack, LineData line) {
        for (LinePoint point : line.points()) {
            pack.parameters().values().stream()
                    .filter(parameter -> point.parameters().containsKey(parameter.name()))
                    .forEach(parameter -> check(parameter, cell(line, point, parameter.name()), line));
        }
    }

    private static void check(SiteParameter parameter, YamlNode value, LineData line) {
        if (!isNamedPlace(parameter, value)) {
            ExpressionReader.plain().read(value, parameter.dimension());
        } else if (!line.knows(value.text())) {
            throw value.error(
                    "the line data do not give this place",
                    "name a table with it under 'line_data' in the campaign file, or write it like "
                            + Dimension.PLACE.example());
        }
    }

    /** A place that the line data cannot find on this train's way is left without a value. */
    static Map<String, SiteParameter> of(Pack pack, Map<String, YamlNode> stated, LineData line, Run run, long time) {
        if (stated.isEmpty() && line.points().isEmpty()) {
            return pack.parameters();
        }
        Map<String, SiteParameter> parameters = new LinkedHashMap<>(pack.parameters());
        parameters.replaceAll((name, parameter) -> {
            YamlNode own = stated.get(name);
            boolean listed = own == null || isBlank(own);
            YamlNode value = !listed
                    ? own
                    : line.giving(name, run, time)
                            .map(point -> cell(line, point, name))
                            .orElse(null);
            if (value == null) {
                return parameter;
            }
            String text = isNamedPlace(parameter, value) ? line.byGroup(value.text(), run, time) : value.text();
            return text == null
                    ? parameter.given(null, Parameter.Origin.NONE)
                    : parameter.given(
                            ExpressionReader.plain().read(value, text, parameter.dimension()),
                            listed ? Parameter.Origin.LINE_DATA : Parameter.Origin.SHEET);
        });
        return parameters;
    }

    private static YamlNode cell(LineData line, LinePoint point, String name) {
        String text = Objects.requireNonNull(point.parameters().get(name)).replaceAll("\\s+", " ");
        return YamlNode.parse(
                        line.file(), "\n".repeat((int) point.row() - 1) + name + ": '" + text.replace("'", "''") + "'")
                .require(name);
    }

    private static boolean isNamedPlace(SiteParameter parameter, YamlNode value) {
        return parameter.dimension() == Dimension.PLACE && LineData.isNamedPlace(value.text());
    }

    private static boolean isBlank(YamlNode value) {
        return value.isBlank() || value.text().isBlank();
    }
}
