package org.etcslog.decoder.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeaningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.0 | D_LRBG          | 11936 | 0 | 1193.6 m
            2.0 | D_LRBG          | 12    | 2 | 120 m
            2.0 | D_LRBG          | 12    | 3 |
            2.0 | D_LRBG          | 32767 | 1 | unknown
            2.0 | D_REF           | 65535 | 0 | -0.1 m
            1.0 | D_VALIDNV       | 32767 | 1 | 32767 m
            2.0 | D_VALIDNV       | 32767 | 1 | now
            2.0 | L_TRAININT      | 400   | 2 | 400 m
            2.0 | L_NVKRINT       | 6     | 1 | 200 m
            2.0 | L_NVKRINT       | 31    | 1 | 2700 m
            2.0 | M_NVKVINT       | 127   | 1 | 2.54
            2.0 | T_TRAIN         | 150   | 1 | 1.5 s
            2.0 | N_TOTAL         | 7     | 1 | 8 balises
            2.2 | V_TRAIN         | 127   | 1 | spare
            2.3 | V_TRAIN         | 127   | 1 | standstill
            2.3 | M_LEVELTEXTDISPLAY | 4  | 1 | level 3
            3.0 | M_LEVELTEXTDISPLAY | 4  | 1 | any level
            1.0 | Q_EMERGENCYSTOP | 1     | 1 | rejected
            2.0 | Q_EMERGENCYSTOP | 1     | 1 | accepted, end of authority unchanged
            2.0 | M_LINEGAUGE     | 19    | 1 | G1, GA, spare bit 5
            2.0 | M_VERSION       | 33    | 1 | 2.1
            2.0 | NID_LRBG        | 4308042 | 1 | 262/15434
            1.0 | NID_MN          | 9443737 | 1 | 901999: FRMCS
            2.0 | NID_RADIO       | 14185023402016767 | 1 | 003265342101
            2.0 | NID_RADIO       | 18446744073709551615 | 1 | the short number stored on board
            2.0 | X_TEXT          | 252   | 1 | ü
            """)
    void aValueReadsAsItsVersionDefines(String version, String name, BigInteger raw, int scale, String meaning) {
        assertEquals(
                meaning, Subset026.schema(version).variable(name).meanings().describe(raw, scale));
    }

    @ParameterizedTest
    @CsvSource({
        "V_TSR, 120, false",
        "V_TSR, 121, true",
        "NC_TRAIN, 4, false",
        "NC_TRAIN, 12, true",
        "NID_MN, 2490623, false",
        "NID_MN, 2490538, true"
    })
    void spareValuesBitsAndDigitsAreKnown(String name, long raw, boolean spare) {
        assertEquals(spare, Subset026.schema("2.0").variable(name).meanings().isSpare(raw));
    }
}
