package org.etcslog.analyzer.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.stream.Stream;
import org.etcslog.common.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackSchemaTest {
    private static final String TEXT = Resources.text(RuleFiles.class, "/org/etcslog/rules/schema/pack.schema.json");
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TEXT);

    static Stream<String> files() {
        return Stream.of("packs", "shared")
                .flatMap(folder -> RuleFiles.builtIn(folder).stream().map(name -> folder + "/" + name));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyBuiltInFileFitsTheSchema(String file) {
        assertThat(SCHEMA.validate(RuleFiles.text(file.split("/", -1)[0], file.split("/", -1)[1]), InputFormat.YAML))
                .isEmpty();
    }

    @Test
    void aMisspeltKeyDoesNotFit() {
        String pack = RuleFiles.text("packs", "ESC-DE-03-B3-L1LS_04b").replace("within:", "whithin:");

        assertThat(SCHEMA.validate(pack, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void theSchemaHasExactlyTheKeysThatAreRead() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(TEXT);

        assertThat(schema.at("/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(PackReader.KEYS);
        assertThat(schema.at("/definitions/step/anyOf/2/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(PackReader.STEP_KEYS);
        assertThat(schema.at("/definitions/check/anyOf/2/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(CheckReader.KEYS);
    }
}
