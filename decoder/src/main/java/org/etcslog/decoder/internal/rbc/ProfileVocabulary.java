package org.etcslog.decoder.internal.rbc;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etcslog.common.Lists;
import org.etcslog.common.TextFiles;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Hex;
import org.etcslog.decoder.internal.text.TableRow;
import org.jspecify.annotations.Nullable;

/** Translates a supplier's words into those of the native form. Words that a profile does not list stay. */
final class ProfileVocabulary {
    private static final String IGNORE = "ignore";
    private static final RbcColumns AT = RbcColumns.IN_ORDER;

    private final Map<String, String> directions;
    private final Map<String, String> events;
    private final Map<String, String> aspects;
    private final Map<String, String> rbcs;
    private final String onlyRbc;
    private final int bytesBefore;
    private final int bytesAfter;

    ProfileVocabulary(YamlNode root) {
        this.directions = words(root.get("directions"), List.of(RbcValues.TO_TRAIN, RbcValues.TO_TRACK));
        this.events = words(root.get("events"), Lists.concat(RbcValues.EVENTS, List.of(IGNORE)));
        this.aspects = words(root.get("aspects"), List.of("stop", "proceed", "substitute"));
        YamlNode named = root.get("rbcs");
        if (named != null) {
            named.map().forEach(ProfileVocabulary::checkRbc);
        }
        this.rbcs = words(named, named == null ? List.of() : named.map().keySet());
        YamlNode only = root.get("rbc");
        this.onlyRbc = only == null ? "" : checkRbc(only.text(), only);
        YamlNode strip = root.get("strip");
        if (strip != null) {
            strip.allow("before", "after");
        }
        this.bytesBefore = bytes(strip == null ? null : strip.get("before"));
        this.bytesAfter = bytes(strip == null ? null : strip.get("after"));
    }

    boolean ignores(TableRow row) {
        return IGNORE.equals(translate(events, row.cell(AT.event())));
    }

    TableRow translate(TableRow row) {
        if (TextFiles.isSpoilt(row.cell(AT.event())) && RbcValues.isAbsent(row.cell(AT.hex()))) {
            throw BadRow.of(row.cell(AT.event()), "may be any of the profile's events");
        }
        List<String> cells = new ArrayList<>(row.cells());
        String direction = row.cell(AT.direction());
        cells.set(AT.direction(), TextFiles.isSpoilt(direction) ? "" : translate(directions, direction));
        cells.set(AT.event(), translate(events, row.cell(AT.event())));
        cells.set(AT.rbc(), row.cell(AT.rbc()).isEmpty() ? onlyRbc : translate(rbcs, row.cell(AT.rbc())));
        cells.set(AT.hex(), stripped(row.cell(AT.hex())));
        if (cells.get(AT.event()).equals("signal-aspect")) {
            cells.set(AT.detail(), withAspect(row.cell(AT.detail())));
        }
        return row.with(cells);
    }

    /** The longest ending that is a listed aspect, as one may have several words. */
    private String withAspect(String detail) {
        for (int i = Math.max(0, detail.length() - 80); i < detail.length(); i++) {
            boolean startsWord = i == 0 || !Character.isLetterOrDigit(detail.charAt(i - 1));
            String aspect = startsWord ? aspects.get(key(detail.substring(i))) : null;
            if (aspect != null) {
                return detail + " " + aspect;
            }
        }
        return detail;
    }

    private String stripped(String hex) {
        if (bytesBefore + bytesAfter == 0 || RbcValues.isAbsent(hex)) {
            return hex;
        }
        byte[] bytes = Hex.parse(hex);
        if (bytes.length <= bytesBefore + bytesAfter) {
            throw BadRow.of(hex, "is no longer than what the profile strips from it");
        }
        return HexFormat.of().formatHex(bytes, bytesBefore, bytes.length - bytesAfter);
    }

    private static String translate(Map<String, String> words, String word) {
        return words.isEmpty() ? word : words.getOrDefault(key(word), word);
    }

    /** Unlike titles, these words may be marks such as {@code ->}, so only case and spacing are dropped. */
    private static String key(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("\u00A0", "");
    }

    private static Map<String, String> words(@Nullable YamlNode node, Collection<String> meanings) {
        Map<String, String> words = new HashMap<>();
        if (node != null) {
            node.allow(meanings);
            node.map().forEach((meaning, listed) -> {
                for (YamlNode word : listed.list()) {
                    String other = words.put(key(word.text()), meaning);
                    if (other != null && !other.equals(meaning)) {
                        throw word.error("'" + word.text() + "' already means " + other, "list it once");
                    }
                }
            });
        }
        return words;
    }

    private static String checkRbc(String rbc, YamlNode node) {
        try {
            RbcValues.rbc(rbc);
            return rbc;
        } catch (BadRow e) {
            throw node.error(e.reason(), "write the country and the RBC's number with a slash between them");
        }
    }

    private static int bytes(@Nullable YamlNode node) {
        if (node != null && (node.integer() < 0 || node.integer() > 1000)) {
            throw node.error("this is not a number of bytes", "write 0 to 1000");
        }
        return node == null ? 0 : (int) node.integer();
    }
}
