package org.etcslog.reports.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonedSentencesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-06-16T07:31:00Z, The MA of 07:31:34.90 UTC ends.,          The MA of 09:31:34.90 ends.
            2026-10-25T00:59:00Z, From 00:59:58.00 UTC to 01:00:02.00 UTC,  From 02:59:58.00 to 02:00:02.00
            2026-03-28T23:50:00Z, At 01:10:00.00 UTC,                       At 03:10:00.00
            2026-06-16T07:31:00Z, The text 25:61:00.00 UTC is no time,      The text 25:61:00.00 UTC is no time
            """)
    void timesInASentenceFollowTheProtocolsZone(Instant near, String sentence, String shown) {
        assertThat(ZonedSentences.rewrite(sentence, ZoneId.of("Europe/Berlin"), near))
                .isEqualTo(shown);
    }
}
