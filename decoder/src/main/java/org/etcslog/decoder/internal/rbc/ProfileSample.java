package org.etcslog.decoder.internal.rbc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Hex;
import org.etcslog.decoder.internal.text.Stamp;
import org.etcslog.decoder.internal.text.TableRows;

/** A line of a log in its profile, with the values that reading it must give. */
final class ProfileSample implements Input {
    private static final String TIME = "time";

    private final YamlNode line;
    private final YamlNode expect;
    private byte[] file = {};

    ProfileSample(YamlNode node) {
        node.allow("line", "expect");
        this.line = node.require("line");
        this.expect = node.require("expect");
        expect.allow(
                RbcColumns.NAMES.stream().filter(name -> !name.equals("date")).toList());
        if (expect.map().isEmpty()) {
            throw expect.error("nothing is expected", "give at least one value, such as the time");
        }
    }

    /** Reads the line as a file of its own, the way a log is read. */
    void verify(Profile profile) {
        file = profile.shape().fileOf(line.text()).getBytes(StandardCharsets.UTF_8);
        // One line cannot show the date of a time that lacks it, nor whether its day comes first.
        DecodeOptions options = DecodeOptions.defaults()
                .withLogStarts(Map.of(name(), LocalDate.of(2000, 1, 1).atStartOfDay()))
                .withDayFirstInDoubt(profile.shape().detects() && expect.get(TIME) == null);
        Map<String, String> found = new HashMap<>();
        try {
            TableRows.Opener rows = profile.shape().rows(this, options);
            if (rows == null) {
                throw line.error("the profile does not match this sample", "compare it with the columns or patterns");
            }
            Consumer<Source.Damage> refuse = damage -> {
                throw line.error(damage.reason(), "correct the profile or the sample");
            };
            profile.read(this, rows, options, refuse, warning -> {}, (row, time) -> {
                int rbc = RbcValues.rbc(row.cell(RbcColumns.IN_ORDER.rbc()));
                found.putAll(new RbcEntry(row, RbcColumns.IN_ORDER).values());
                found.put("rbc", rbc == Timeline.ABSENT ? "" : EtcsId.text(rbc));
                found.put(TIME, Instant.ofEpochMilli(time).toString());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            boolean dateInDoubt = String.valueOf(e.getMessage()).contains("--date-order");
            throw dateInDoubt
                    ? line.error(
                            "the date may begin with the day or with the month",
                            "add 'time: {format: dd/MM/yyyy HH:mm:ss}' or the like")
                    : e;
        }
        found.putIfAbsent("event", "ignore");
        expect.map().forEach((key, value) -> compare(key, value, found.getOrDefault(key, "")));
    }

    private static void compare(String key, YamlNode value, String found) {
        String expected = value.isBlank() ? "" : value.text();
        try {
            String plain = switch (key) {
                case TIME ->
                    Instant.ofEpochMilli(Stamp.parse(expected, true).epochMillis())
                            .toString();
                case "hex" -> HexFormat.of().withUpperCase().formatHex(Hex.parse(expected));
                default -> expected;
            };
            if (!plain.equals(found)) {
                throw value.error(
                        "the sample gives " + (found.isEmpty() ? "no " + key : key + " '" + found + "'"),
                        "correct the profile, or this value"
                                + (key.equals(TIME) ? "; a time with no offset is UTC" : ""));
            }
        } catch (BadRow e) {
            throw value.error(e.reason(), "correct this value");
        }
    }

    @Override
    public String name() {
        return "sample";
    }

    @Override
    public Path path() {
        return Path.of(name());
    }

    @Override
    public byte[] head() {
        return file;
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(file);
    }
}
