package org.etcslog.decoder.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Source;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Captures in tunnels, and of traffic other than Euroradio. */
class CaptureFormsTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String CALL = "9b0280007890000499c0";
    private static final String GENERAL = "18028001e94aca880ce0";
    private static final String MACS = "020000000001020000000002";
    private static final int IP = 18;
    private static final Path RECORDER =
            Path.of(System.getProperty("etcslog.root"), "samples/runs/emergency-stop-ok.jru");

    @TempDir
    Path folder;

    static Stream<Named<UnaryOperator<String>>> tunnels() {
        return Stream.of(
                Named.of("GTP-U", frame -> udp(2152, "30ff0000" + "00000007" + frame.substring(2 * IP))),
                Named.of(
                        "GTP-U with an extension",
                        frame ->
                                udp(2152, "34ff0000" + "00000007" + "00000085" + "01100100" + frame.substring(2 * IP))),
                Named.of("ERSPAN I", frame -> ip(47, "000088be" + frame)),
                Named.of("ERSPAN II", frame -> ip(47, "100088be" + "00000001" + "1000000100000000" + frame)),
                Named.of(
                        "ERSPAN III",
                        frame -> ip(47, "100022eb" + "00000001" + "200000010000000000000001" + "00".repeat(8) + frame)),
                Named.of("MPLS", frame -> MACS + "8847" + "00010040" + "00020140" + frame.substring(2 * IP)),
                Named.of("MPLS pseudowire", frame -> MACS + "8847" + "00020140" + "00000000" + frame));
    }

    @ParameterizedTest
    @MethodSource("tunnels")
    void aTunnelChangesNothing(UnaryOperator<String> tunnel) throws IOException {
        Captures capture = session();
        List<String> plain = rows(save(capture));
        capture.frames.replaceAll(
                frame -> new Captures.Frame(frame.time(), HEX.parseHex(tunnel.apply(HEX.formatHex(frame.bytes())))));

        assertThat(rows(save(capture))).hasSize(4).isEqualTo(plain);
    }

    @Test
    void theModifiedFormatHasLongerHeaders() throws IOException {
        ByteBuffer plain = ByteBuffer.wrap(session().pcap(ByteOrder.BIG_ENDIAN));
        ByteBuffer modified =
                ByteBuffer.allocate(2 * plain.limit()).putInt(0xA1B2CD34).put(plain.slice(4, 20));
        for (int at = 24; at < plain.limit(); at += 16 + plain.getInt(at + 8)) {
            modified.put(plain.slice(at, 16)).putLong(0).put(plain.slice(at + 16, plain.getInt(at + 8)));
        }
        Path file = Files.write(folder.resolve("modified.pcap"), Arrays.copyOf(modified.array(), modified.position()));

        assertThat(rows(file)).hasSize(4).isEqualTo(rows(save(session())));
    }

    @Test
    void aSnapshotLengthIsNamedAsTheCause() {
        Captures capture = session();
        capture.frames.replaceAll(frame ->
                new Captures.Frame(frame.time(), Arrays.copyOf(frame.bytes(), Math.min(68, frame.bytes().length))));

        assertThatThrownBy(() -> rows(save(capture))).hasMessageContaining("cut to 68 bytes");
    }

    @Test
    void bareMessagesInUdpAreReadAndOtherDatagramsAreNot() throws IOException {
        Captures capture = new Captures(1);
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            byte[] noise = new byte[10 + random.nextInt(60)];
            random.nextBytes(noise);
            capture.frames.add(new Captures.Frame(Captures.START, HEX.parseHex(udp(53, HEX.formatHex(noise)))));
        }
        assertThatThrownBy(() -> rows(save(capture))).hasMessageContaining("no radio messages in UDP");
        Stream.of(CALL, GENERAL)
                .forEach(message ->
                        capture.frames.add(new Captures.Frame(Captures.START, HEX.parseHex(udp(50_040, message)))));

        assertThat(rows(save(capture)))
                .containsExactly("radio-to-track 4711 " + CALL, "radio-to-train 4711 " + GENERAL);
    }

    /** With 0, each record has a segment of its own. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1400})
    void aVehiclesCaptureGivesItsRecords(int segmentBytes) throws IOException {
        List<String> records = rows(RECORDER);
        Captures capture = new Captures(50_039);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (String row : records) {
            String record = row.substring(row.lastIndexOf(' ') + 1);
            byte[] framed = HEX.parseHex(HEX.toHexDigits((char) (record.length() / 2)) + record);
            stream.writeBytes(framed);
            if (segmentBytes == 0) {
                capture.send(true, framed);
            }
        }
        for (int at = 0; segmentBytes > 0 && at < stream.size(); at += segmentBytes) {
            capture.send(
                    true, Arrays.copyOfRange(stream.toByteArray(), at, Math.min(at + segmentBytes, stream.size())));
        }
        assertThat(rows(save(capture))).isEqualTo(records);

        capture.frames.remove(capture.frames.size() - 3);
        Source lacking = Decoder.inspect(List.of(save(capture)), DecodeOptions.defaults())
                .get(0);
        assertThat(lacking.records()).isLessThan(records.size());
        assertThat(lacking.damage()).anyMatch(damage -> damage.reason().contains("the capture lacks"));
    }

    private static Captures session() {
        return new Captures(7911)
                .call()
                .send(false, Captures.ale(3, "13" + Captures.MAC))
                .send(true, Captures.ale(3, "0a" + CALL + Captures.MAC))
                .send(false, Captures.ale(3, "0b" + GENERAL + Captures.MAC));
    }

    private static String udp(int port, String payload) {
        return ip(
                17,
                HEX.toHexDigits((char) port).repeat(2) + HEX.toHexDigits((char) (8 + payload.length() / 2)) + "0000"
                        + payload);
    }

    private static String ip(int protocol, String payload) {
        return MACS + "0800" + "4500" + HEX.toHexDigits((char) (20 + payload.length() / 2)) + "0000400040"
                + HEX.toHexDigits((byte) protocol) + "0000" + "c6336401c6336402" + payload;
    }

    private Path save(Captures capture) throws IOException {
        return Files.write(folder.resolve("capture.pcap"), capture.pcap(ByteOrder.LITTLE_ENDIAN));
    }

    private static List<String> rows(Path file) {
        List<String> found = new ArrayList<>();
        Decoder.stream(List.of(file), DecodeOptions.defaults().withThreads(1), rows -> {
            for (int row = 0; row < rows.size(); row++) {
                found.add(rows.kind(row).id() + " " + rows.engine(row) + " "
                        + rows.event(row).hex().toLowerCase(Locale.ROOT));
            }
        });
        return found;
    }
}
