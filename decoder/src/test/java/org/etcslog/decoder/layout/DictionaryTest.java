package org.etcslog.decoder.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class DictionaryTest {
    @Test
    void everyFaultIsListedWithItsLine() {
        String text = """
                version a
                variable N 8
                variable Q 1
                  2 "too large"
                variable M 3
                  1..4 spare
                  4 "again"
                record 1
                  N NOPE
                record 2
                  if N = 1
                    N
                record 3
                record 3
                record 4 [b]
                record 5
                  use loop
                group loop
                  use loop
                record 6
                   N
                packet 7
                """;
        assertEquals(
                List.of(
                        "x:4: 2 does not fit the variable",
                        "x:7: 4 already has a meaning",
                        "x:9: version a has no variable 'NOPE'",
                        "x:11: N has not been read at this point",
                        "x:14: record 3 is declared twice for version a",
                        "x:15: unknown version b",
                        "x:19: group loop uses itself",
                        "x:21: indent by two spaces a level",
                        "x:22: unknown kind of declaration 'packet'"),
                Dictionary.parse(null, "x", text).faults());
    }

    @Test
    void aRecordBorrowsVariablesAndHoldsWideSets() {
        String text = """
                version a uses 2.0
                variable L_MESSAGE 11 length-in-bytes
                variable SET 70
                  use symbols
                group symbols
                  bit 1 low
                  bit 70 high "the top bit"
                header
                  NID_MESSAGE L_MESSAGE
                record 21 symbols "Symbols"
                  SET V_TSR
                """.replace("\n", "\r\n");
        Dictionary dictionary = Dictionary.parse(Subset026.dictionary(), "x", text);
        Schema recorder = dictionary.schema("a");
        Schema language = Subset026.schema("2.0");
        BigInteger set = BigInteger.ONE.setBit(69);
        byte[] record =
                Encoder.record(recorder, language, Draft.of(21).set("SET", set).set("V_TSR", 8));

        Decoded decoded = Decoded.ofRecord(recorder, language, record);

        assertEquals(12, decoded.fields().get(1).value());
        assertEquals(set, decoded.fields().get(2).wide());
        assertEquals("low, the top bit", decoded.fields().get(2).meaning());
        assertEquals("40 km/h", decoded.fields().get(3).meaning());
        assertEquals(List.of("low", "high"), recorder.variable("SET").meanings().labels(set));
        decoded.variables().forEach(variable -> assertSame(variable, dictionary.variable(variable.id())));
    }
}
