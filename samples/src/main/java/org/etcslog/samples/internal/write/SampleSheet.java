package org.etcslog.samples.internal.write;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** The run sheet of a synthetic recording: what no file in it can tell. */
public final class SampleSheet {
    private SampleSheet() {}

    public static String of(String zone, Map<String, Map<String, String>> parameters, @Nullable Path observations) {
        Map<String, Object> sheet = new LinkedHashMap<>();
        sheet.put("format", 1);
        sheet.put("zone", zone);
        if (!parameters.isEmpty()) {
            sheet.put("parameters", parameters);
        }
        if (observations != null) {
            String ahead = TextSources.CAMERA_AHEAD.toMillis() / 1000.0 + " s";
            sheet.put("clocks", Map.of(String.valueOf(observations.getFileName()), ahead));
        }
        DumperOptions style = new DumperOptions();
        style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        return "# The run sheet of a synthetic run.\n" + new Yaml(style).dump(sheet);
    }
}
