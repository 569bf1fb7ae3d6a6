package org.etcslog.decoder.internal.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.etcslog.common.Lists;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.internal.rbc.RbcReaders;
import org.etcslog.decoder.internal.text.Collected;
import org.etcslog.decoder.internal.text.Hex;
import org.etcslog.decoder.internal.text.MemoryInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
    private static final String INITIATION = "9b0280007890000499c0";
    private static final String VERSION = "2002c001e8688a880ce400";
    private static final byte[] UP = Captures.ale(3, "0A" + INITIATION + Captures.MAC);
    private static final byte[] DOWN = Captures.ale(3, "0B" + VERSION + Captures.MAC);
    private static final List<String> SESSION = List.of(
            "2026-06-09T08:00:02.250Z 4711 99/7 session-requested by the train",
            "2026-06-09T08:00:05.250Z 4711 99/7 session-up",
            "2026-06-09T08:00:07.250Z 4711 99/7 to-track " + INITIATION,
            "2026-06-09T08:00:08.250Z 4711 99/7 to-train " + VERSION,
            "2026-06-09T08:00:09.250Z 4711 99/7 session-down by the RBC: normal release (reason 0/0)");

    private static Captures session(int port) {
        return new Captures(port)
                .call()
                .send(false, Captures.ale(3, "13" + Captures.MAC))
                .send(true, Arrays.copyOf(UP, 7))
                .send(true, Arrays.copyOfRange(UP, 7, UP.length))
                .send(false, DOWN)
                .send(false, Captures.ale(4, "110000"))
                .send(false, Segment.FIN | Segment.ACK, new byte[0]);
    }

    private static Collected read(byte[] file) throws IOException {
        return Collected.read(RbcReaders.all(), new MemoryInput("rbc.pcap", file), DecodeOptions.defaults());
    }

    private static Collected read(Captures captures) throws IOException {
        return read(captures.pcap(ByteOrder.LITTLE_ENDIAN));
    }

    @ParameterizedTest
    @CsvSource({"001E011A00000101,1089", "0021011A00000102,F38E", "000B011A00030104,57A0", "001B011000020103,61A2"})
    void theHeaderChecksumIsThePublishedOne(String header, String checksum) {
        assertEquals(Integer.parseInt(checksum, 16), AleStream.checksum(ByteBuffer.wrap(Hex.parse(header)), 0));
    }

    @Test
    void readsBothFormatsInBothByteOrders() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            for (byte[] file : List.of(session(7911).pcap(order), session(7911).pcapng(order))) {
                Collected capture = read(file);
                assertEquals(SESSION, capture.rows);
                assertEquals(List.of(), capture.damage);
            }
        }
    }

    @Test
    void tsharkSeesTheSameBytesAndWhatItWritesReadsTheSame(@TempDir Path folder) throws Exception {
        Path ours = Files.write(folder.resolve("ours.pcapng"), session(7911).pcapng(ByteOrder.BIG_ENDIAN));
        String seen = tshark(
                "-r",
                ours.toString(),
                "-Y",
                "frame.number==9 || tcp.analysis.flags || _ws.malformed",
                "-T",
                "fields",
                "-e",
                "frame.time_epoch",
                "-e",
                "tcp.srcport",
                "-e",
                "tcp.payload");
        assertEquals("1780992008.250000000\t7911\t" + HexFormat.of().formatHex(DOWN), seen.strip());
        for (String format : List.of("nsecpcap", "pcapng")) {
            Path theirs = folder.resolve("theirs." + format);
            tshark("-r", ours.toString(), "-F", format, "-w", theirs.toString());
            assertEquals(SESSION, read(Files.readAllBytes(theirs)).rows);
        }
    }

    @Test
    void retransmittedAndSwappedSegmentsChangeNothing() throws IOException {
        Captures captures = session(7911);
        Collections.swap(captures.frames, 6, 7);
        captures.frames.add(9, captures.frames.get(6));
        captures.frames.add(1, captures.frames.get(0));
        Collected capture = read(captures);
        assertEquals(SESSION, capture.rows);
        assertEquals(List.of(), capture.damage);
    }

    @Test
    void aPacketMissingFromTheCaptureCostsOneMessage() throws IOException {
        Captures captures = new Captures(7911).call().send(true, Arrays.copyOf(UP, 12));
        captures.send(true, Arrays.copyOfRange(UP, 12, UP.length))
                .send(true, UP)
                .send(false, DOWN);
        captures.frames.remove(5);
        Collected capture = read(captures);
        assertEquals(SESSION.subList(2, 4), capture.rows.subList(1, 3));
        assertTrue(capture.damage.get(0).contains("lacks 12 bytes"), capture.damage.toString());
    }

    @Test
    void aMissingLastMessageShowsByItsAcknowledgement() throws IOException {
        Captures captures = new Captures(7911).call().send(false, DOWN).send(true, UP);
        Collections.swap(captures.frames, 5, 6);
        assertEquals(List.of(), read(captures).damage);
        captures.frames.remove(6);
        int lastPacket = captures.pcap(ByteOrder.LITTLE_ENDIAN).length - 16 - 60 - UP.length;
        assertEquals(
                List.of("@" + lastPacket + ": the capture lacks 30 bytes of a connection before this packet"),
                read(captures).damage);
    }

    @Test
    void inMidSessionTheTrainIsKnownFromItsMessages() throws IOException {
        Captures captures = new Captures(7911).send(false, DOWN).send(true, UP).send(true, Segment.RST, new byte[0]);
        assertEquals(
                List.of(
                        "2026-06-09T08:00:00.250Z 4711 to-train " + VERSION,
                        "2026-06-09T08:00:01.250Z 4711 to-track " + INITIATION,
                        "2026-06-09T08:00:02.250Z 4711 session-down TCP reset by the train, with no disconnect"),
                read(captures).rows);
    }

    @Test
    void aRefusedSetUpGivesItsReason() throws IOException {
        assertEquals(
                "2026-06-09T08:00:05.250Z 4711 99/7 session-refused by the RBC: wrong MAC, in AU3 (reason 4/3)",
                read(new Captures(7911).call().send(false, Captures.ale(4, "110403")))
                        .rows
                        .get(1));
    }

    @Test
    void anotherPortIsNamed() {
        InputException e = assertThrows(InputException.class, () -> read(session(30_993)));
        assertTrue(e.getMessage().endsWith("try --rbc-port 30993"), e.getMessage());
    }

    @Test
    void aCutCaptureKeepsWhatCameBefore() throws IOException {
        byte[] file = session(7911).pcapng(ByteOrder.LITTLE_ENDIAN);
        Collected capture = read(Arrays.copyOf(file, file.length - 9));
        assertEquals(SESSION, capture.rows);
        assertEquals(
                List.of("@" + (file.length - 92) + ": the capture ends in the middle of a packet"), capture.damage);
    }

    @Test
    void damagedCapturesAreReadOrRefusedButNeverCrash() throws IOException {
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            byte[] file = seed % 2 == 0
                    ? session(7911).pcap(ByteOrder.LITTLE_ENDIAN)
                    : session(7911).pcapng(ByteOrder.LITTLE_ENDIAN);
            random.ints(3, 12, file.length).forEach(at -> file[at] = (byte) random.nextInt());
            try {
                assertTrue(read(file).rows.size() <= 2 * SESSION.size(), "seed " + seed);
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith("rbc.pcap: holds no Euroradio"), "seed " + seed);
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + HexFormat.of().formatHex(file), e);
            }
        }
    }

    /** Wireshark takes port 7911 for OMAPI, and would call Euroradio malformed. */
    private static String tshark(String... arguments) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(
                            Lists.concat(List.of("tshark", "-n", "--disable-protocol", "omapi"), List.of(arguments)))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            return org.junit.jupiter.api.Assumptions.abort("tshark is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor());
        return output;
    }
}
