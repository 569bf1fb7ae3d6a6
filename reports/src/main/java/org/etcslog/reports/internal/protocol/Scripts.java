package org.etcslog.reports.internal.protocol;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;
import org.etcslog.common.Resources;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.reports.internal.figure.Journey;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.Templates;
import org.jspecify.annotations.Nullable;

/**
 * What makes the page interactive.
 *
 * @param policy lets only this code run, and forbids every request
 * @param data JSON for the code; page.js has its type
 */
public record Scripts(String policy, String data, String code) {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final List<String> OWN = List.of("page", "charts", "events", "sheet");
    private static final List<String> WORDS = List.of(
            "train_speed",
            "permitted_speed",
            "target_speed",
            "balises",
            "over_time",
            "over_distance",
            "for_example",
            "sheet_state",
            "sheet_saved",
            "events_shown");
    /** uPlot and the speed chart, which the workbench draws too. */
    public static final String CHART = "/*\n"
            + Resources.text(Scripts.class, UPLOT + "LICENSE").replace("\r\n", "\n") + "*/\n"
            + Resources.text(Scripts.class, UPLOT + "dist/uPlot.iife.min.js").replace("\r\n", "\n")
            + Templates.asset("script/lanes.js") + Templates.asset("script/plot.js");

    private static final String CODE = CHART
            + OWN.stream()
                    .map(name -> Templates.asset("script/" + name + ".js"))
                    .collect(Collectors.joining());

    private static final String POLICY =
            "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
                    + Base64.getEncoder().encodeToString(DigestUtils.sha256(CODE)) + "'";

    private record PageData(
            String attempt,
            Map<String, String> words,
            Journey.@Nullable Plot journey,
            @Nullable Object sheet) {}

    static Scripts of(String attempt, @Nullable String sheet, DocumentWords language, @Nullable Journey journey) {
        Map<String, String> words = new TreeMap<>();
        WORDS.forEach(key -> words.put(key, language.get(key)));
        // Every scalar stays the text that was typed, so that checkpoint 3.10 does not come back as 3.1.
        PageData data = new PageData(
                attempt,
                words,
                journey == null ? null : journey.plot(),
                sheet == null ? null : YamlNode.parse("run sheet", sheet).plain(Objects::nonNull));
        return new Scripts(POLICY, inline(data), CODE);
    }

    /** In ASCII and without markup characters, so that nothing in it can end a script element. */
    private static String inline(PageData data) {
        return Uncheck.get(() -> JSON.writeValueAsString(data)
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
                .replace("&", "\\u0026"));
    }

    static String screenStyle() {
        return chartStyle() + Templates.asset("style/base.css") + Templates.asset("style/screen.css");
    }

    public static String chartStyle() {
        return Resources.text(Scripts.class, UPLOT + "dist/uPlot.min.css");
    }
}
