package org.etcslog.decoder.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.OutsideData;

/** A telegram, message or packet whose values were written outside this project; fields are {@code NAME=value}. */
public record Vector(
        String id, Section section, String version, String hex, int bits, List<String> fields, String caveats) {

    public static List<Vector> all() throws IOException {
        List<Vector> vectors = new ArrayList<>();
        ObjectMapper mapper = new ObjectMapper();
        for (String set : List.of("utrecht", "subset-076", "datadictionary")) {
            for (String line : Files.readAllLines(OutsideData.file("vectors/" + set + ".jsonl"))) {
                JsonNode json = mapper.readTree(line);
                List<String> fields = new ArrayList<>();
                json.get("fields")
                        .forEach(field -> fields.add(
                                field.get(0).asText() + "=" + field.get(1).asText()));
                String keyword =
                        json.get("kind").asText().replace("balise", "telegram").replace("radio", "message");
                vectors.add(new Vector(
                        json.get("id").asText(),
                        Section.of(keyword),
                        json.get("system_version").asText(),
                        json.get("hex").asText(),
                        json.get("bits").asInt(),
                        fields,
                        json.path("caveats").toString()));
            }
        }
        return vectors;
    }
}
