package org.etcslog.analyzer;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a pack says about its test case, apart from the checks.
 *
 * @param language the document's own
 * @param hash SHA-256 of the pack and the shared checks that it may use
 * @param document the form's descriptive fields, where the document has them: id, title, esc_type, version, author, baseline,
 *     scope, site, hints, reference
 * @param notes how the pack reads its document
 * @param onlyWhenNamed true if the case cannot be told from ordinary driving
 * @param added the ids of the checkpoints that the document does not have
 * @param addedLimits the ids of those that it has, but with no such limit
 */
public record TestCase(
        String id,
        Form form,
        Language language,
        Text title,
        Text objective,
        String hash,
        Map<String, Text> document,
        List<Text> notes,
        boolean onlyWhenNamed,
        Set<String> added,
        Set<String> addedLimits) {

    /** The protocol form that the case is handed in on. */
    public enum Form {
        DB_ESC,
        DB_BTSF,
        PLK
    }
}
