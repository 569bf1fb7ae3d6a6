package org.etcslog.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EtcsIdTest {
    @Test
    void isTheCountryAboveFourteenBitsOfNumber() {
        assertThat(EtcsId.of(262, 15_438)).isEqualTo(4_308_046);
        assertThat(EtcsId.text(4_308_046)).isEqualTo("262/15438");
        assertThat(EtcsId.text((1 << 24) - 1)).isEqualTo("1023/16383");
    }

    @Test
    void isAbsentWhereAPartIsAndNeverSpillsIntoTheCountry() {
        assertThat(EtcsId.of(Timeline.ABSENT, 7)).isEqualTo(Timeline.ABSENT);
        assertThat(EtcsId.of(337, Timeline.ABSENT)).isEqualTo(Timeline.ABSENT);
        assertThat(EtcsId.fits(1023, 16_383)).isTrue();
        assertThat(EtcsId.fits(1024, 0) || EtcsId.fits(0, 16_384) || EtcsId.fits(-1, 0))
                .isFalse();
    }
}
