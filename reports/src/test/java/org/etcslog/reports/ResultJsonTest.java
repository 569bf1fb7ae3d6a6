package org.etcslog.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.CampaignPlan;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultJsonTest {
    @TempDir
    Path folder;

    private JsonNode write(Verdict verdict) throws IOException {
        Example example = new Example().with(e -> e.verdict = verdict).with(e -> e.attempt = verdict.id());
        example.incident = true;
        example.assessments = List.of(new Assessment(Assessment.Act.SET_ASIDE, null, null, "Tester 7", "Wrong train."));
        example.campaign = new CampaignPlan("Acceptance", null, "3.4", "E30", List.of("CASE-1"), null);
        return Documents.json(Reports.write(
                        example.build(), folder, Reports.Options.defaults().withPdf(verdict == Verdict.OK))
                .result());
    }

    @Test
    void theSchemaDescribesEveryKeyOfEveryVerdict() throws Exception {
        JsonNode published = new ObjectMapper().readTree(Resources.text(Reports.class, "result.schema.json"));
        // The published schema admits keys of later releases. Here none may go undescribed.
        published.get("$defs").forEach(definition -> {
            if (definition.has("properties")) {
                ((ObjectNode) definition).put("additionalProperties", false);
            }
        });
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(published);

        for (Verdict verdict : Verdict.values()) {
            assertThat(schema.validate(write(verdict))).as(verdict.id()).isEmpty();
        }
        JsonNode wrong = write(Verdict.NOK);
        ((ObjectNode) wrong.at("/results/0")).put("verdict", "passed");
        assertThat(schema.validate(wrong)).hasSize(1);
    }

    @Test
    void citesFileOffsetOrLineAndTime() throws Exception {
        JsonNode result = write(Verdict.NOK).at("/results/0");

        assertThat(result.get("protocol").asText()).isEqualTo("nok.html");
        assertThat(result.get("first_failed_step").asText()).isEqualTo("2");
        assertThat(result.at("/steps/2/checkpoints/0/evidence/0").toString()).isEqualTo("""
                        {"file":"Żółćrun.jru","offset":3000,"time":"2026-03-10T09:15:30.000Z",\
                        "statement":"a statement Żółć","record":"record 30 Żółć"}""");
        assertThat(result.at("/causes/0/party").asText()).isEqualTo("radio");
        assertThat(result.at("/causes/0/evidence/0/line").asInt()).isEqualTo(29);
    }

    /** Release 0.1.0 wrote this file, from two evaluations of synthetic runs. */
    @Test
    void aFileOfTheFirstReleaseKeepsEveryValueWhenResultsAreAdded() throws Exception {
        Path released = Path.of("src/test/resources/format-1/result.json");
        Files.copy(released, folder.resolve("result.json"));

        JsonNode now = write(Verdict.NOK);
        ((ArrayNode) now.get("results")).remove(0);
        ((ArrayNode) now.get("runs"))
                .removeIf(run -> run.get("findings").toString().contains("Żółć"));

        assertKept(Documents.json(released), now, "");
        assertThat(folder.resolve("index.html")).content(UTF_8).contains("Bezwarunkowe zatrzymanie awaryjne");
    }

    private static void assertKept(JsonNode old, JsonNode now, String path) {
        if (old.isObject()) {
            old.properties()
                    .forEach(key -> assertKept(key.getValue(), now.path(key.getKey()), path + "/" + key.getKey()));
        } else if (old.isArray()) {
            IntStream.range(0, old.size()).forEach(i -> assertKept(old.get(i), now.path(i), path + "/" + i));
        } else {
            assertThat(now).as(path).isEqualTo(old);
        }
    }
}
