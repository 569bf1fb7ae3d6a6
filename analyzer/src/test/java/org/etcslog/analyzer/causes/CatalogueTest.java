package org.etcslog.analyzer.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.common.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in catalogue as data, against its schema and docs/causes.md. */
class CatalogueTest {
    private static List<Path> files() throws IOException {
        return Folders.list(Faults.ROOT.resolve("rules/causes"));
    }

    @Test
    void theSchemaAcceptsTheCatalogueAndTheExampleButNoMisspeltKey() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(Faults.ROOT.resolve("rules/schema/causes.schema.json")));

        assertThat(files())
                .isNotEmpty()
                .allSatisfy(file -> assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                        .isEmpty());
        assertThat(schema.validate(Faults.example(), InputFormat.YAML)).isEmpty();
        assertThat(schema.validate(Faults.example().replace("rank:", "rnak:"), InputFormat.YAML))
                .isNotEmpty();
    }

    /** Built in, a rule's evidence is read only when it is tried. As a user's own, it is read at once. */
    @Test
    void everyRuleReadsAndAFaultInOneThatIsNeverTriedShowsAtOnce(@TempDir Path folder) throws IOException {
        Path faulty = Files.writeString(
                folder.resolve("own.yaml"),
                Files.readString(Faults.ROOT.resolve("rules/causes/incidents.yaml"))
                        .replace("from: failure - 1 s", "from: never"));

        assertThatCode(() -> Analyzer.builtIn().withRules(files())).doesNotThrowAnyException();
        assertThatCode(() -> Analyzer.builtIn().withRules(List.of(faulty)))
                .hasMessageContaining("unknown moment 'never'");
    }

    @Test
    void everyKindOfCauseIsCataloguedNamedAndInTheManual() throws IOException {
        Set<String> ids = new HashSet<>();
        Set<String> named = new HashSet<>();
        for (JsonNode file : Faults.catalogue()) {
            file.get("causes")
                    .forEachEntry((name, rule) -> ids.add(rule.path("id").asText(name)));
            file.path("names").fieldNames().forEachRemaining(named::add);
        }

        assertThat(ids).containsExactlyInAnyOrder("""
                        message-never-sent message-lost message-late message-rejected message-unacknowledged
                        session-lost session-not-set-up contact-expired ma-missing ma-too-short ma-too-long
                        balise-missed balise-inconsistent trip override-expired-time override-expired-distance
                        ack-late ack-missing text-missing text-different national-values overspeed version-mismatch
                        recording-gap wrong-content wrong-display wrong-reaction group-not-listed emergency-stop stop-order eoa-passed
                        ma-shortened sr-distance-exceeded track-data system-failure reported""".split("\\s+", -1)).isEqualTo(named);
        assertThat(Faults.manual())
                .contains(ids.stream().map(id -> "`" + id + "`").toList());
    }

    @Test
    void everyTextHasThreeLanguagesWithTheSamePlaceholders() throws IOException {
        List<JsonNode> texts = new ArrayList<>();
        for (JsonNode file : Faults.catalogue()) {
            texts.addAll(file.findValues("summary"));
            texts.addAll(file.findValues("next"));
            file.path("names").forEach(texts::add);
        }

        assertThat(texts).hasSizeGreaterThan(100).allSatisfy(text -> {
            assertThat(text.fieldNames()).toIterable().containsExactly("de", "pl", "en");
            assertThat(List.of(placeholders(text.get("de")), placeholders(text.get("pl"))))
                    .containsOnly(placeholders(text.get("en")));
        });
    }

    private static List<String> placeholders(JsonNode words) {
        return Pattern.compile("\\{[^}]*}")
                .matcher(words.asText())
                .results()
                .map(found -> found.group())
                .sorted()
                .toList();
    }
}
