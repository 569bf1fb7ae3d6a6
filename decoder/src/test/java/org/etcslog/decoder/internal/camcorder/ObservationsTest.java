package org.etcslog.decoder.internal.camcorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.text.Collected;
import org.etcslog.decoder.internal.text.MemoryInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservationsTest {
    private static final List<String> ROWS = List.of(
            "2026-06-09T08:00:01Z observed-symbol MO21 STATE=1",
            "2026-06-09T08:00:01Z observed-text Błąd, stop STATE=1",
            "2026-06-09T08:00:02.500Z observed-speed permitted V_OBSERVED=40",
            "2026-06-09T08:00:02.500Z marker signal A",
            "2026-06-09T08:00:02.500Z observed-text Błąd, stop STATE=0",
            "2026-06-09T08:00:04Z observed-symbol MO21 STATE=0");

    private static Collected read(String text) throws IOException {
        DecodeOptions options =
                DecodeOptions.defaults().withVideoStarts(Map.of("dmi.mp4", Instant.parse("2026-06-09T08:00:00Z")));
        Input input = new MemoryInput("dmi.de.txt", text.getBytes(StandardCharsets.UTF_8));
        return Collected.read(CamCorderReaders.all(null), input, options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
                time;kind;name;value
                09.06.2026 08:00:01;symbol;mo 21;ON
                09.06.2026 08:00:01;Text;Błąd, stop;wł.
                09.06.2026 08:00:02,5;speed;permitted;39,8 km/h
                09.06.2026 08:00:02,5;marker;signal A;
                09.06.2026 08:00:02,5;text;Błąd, stop;off
                09.06.2026 08:00:04;symbol;LS;0
                """, """
                {"time":"2026-06-09T08:00:01Z","kind":"symbol","name":"MO21","value":true}
                {"time":"2026-06-09T08:00:01Z","kind":"text","name":"Błąd, stop","value":"on"}
                {"time":"2026-06-09T08:00:02.5Z","kind":"speed","name":"permitted","value":40}
                {"time":"2026-06-09T08:00:02.5Z","kind":"marker","name":"signal A"}
                {"time":"2026-06-09T08:00:02.5Z","kind":"text","name":"Błąd, stop","value":"off"}
                {"time":"2026-06-09T08:00:04Z","kind":"symbol","name":"MO21","value":"off"}
                """, """
                1
                00:00:01,000 --> 00:00:02,500
                symbol: MO21
                <i>text: Błąd, stop</i>

                2
                00:00:02,500 --> 00:00:04,000
                MO21
                speed permitted 40
                signal A
                """, """
                WEBVTT

                NOTE seen from the second seat

                second
                00:02.500 --> 00:04.000 line:0
                symbol MO21
                speed: permitted, 40 km/h
                marker: signal A

                00:01.000 --> 00:02.500
                symbol MO21
                text Błąd, stop
                """})
    void everyFormReadsTheSame(String text) throws IOException {
        Collected file = read(text);
        assertEquals(
                ROWS.stream().sorted().toList(), file.rows.stream().sorted().toList());
        assertEquals(ROWS.get(5), file.rows.get(5));
        assertEquals(List.of(), file.damage);
    }

    @Test
    void badRowsAreReportedByLine() throws IOException {
        Collected file = read("""
                time,kind,name,value
                2026-06-09T08:00:01Z,sound,horn,on
                2026-06-09T08:00:01Z,symbol,M021,on
                2026-06-09T08:00:01Z,symbol,MO21,
                2026-06-09T08:00:01Z,speed,train,40,5
                2026-06-09T08:00:01Z,speed,train,-4
                2026-06-09T08:00:01Z,speed,train,4
                """);
        assertEquals(List.of("2026-06-09T08:00:01Z observed-speed train V_OBSERVED=4"), file.rows);
        assertEquals("23456", file.damage.stream().map(d -> d.substring(0, 1)).collect(Collectors.joining()));
    }

    @Test
    void aCueWithABadTimingIsLeftOut() throws IOException {
        Collected file = read("1\n00:00:01,000 --> 00:00:02,000\nA\n\n2\n00:00:7x,000 --> 00:00:09,000\nMO21\n");
        assertEquals(List.of("2026-06-09T08:00:01Z marker A"), file.rows);
        assertTrue(file.damage.get(0).startsWith("6: "), file.damage.toString());
    }
}
