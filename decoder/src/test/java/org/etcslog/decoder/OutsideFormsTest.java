package org.etcslog.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic files from outside the project, in the forms that people report having. */
class OutsideFormsTest {
    @ParameterizedTest
    @CsvSource({
        "forms/rbc-multiline.log, forms/rbc-oneline.log, 87",
        "forms/rbc-timeonly.log, forms/rbc-oneline.log, 87",
        "forms/hexlines.txt, runs/override-ok.jru, 63",
        "forms/vehicle.pcap, runs/emergency-stop-ok.jru, 70",
        "forms/gtp.pcap, forms/plain.pcap, 55"
    })
    void twoFormsGiveTheSameRows(String one, String other, int count) {
        assertThat(rows(one)).hasSize(count).isEqualTo(rows(other));
    }

    @ParameterizedTest
    @CsvSource({
        "udp.pcap, 51, 0",
        "rawip12.pcap, 49, 0",
        "keepalive-mid.pcap, 47, 0",
        "iso-dates.xlsx, 61, 0",
        "zeros-first.csv, 59, 1"
    })
    void aFileGivesItsRowsAndItsDamage(String name, int rows, int damage) {
        Source source = Decoder.inspect(List.of(OutsideData.file("forms/" + name)), DecodeOptions.defaults())
                .get(0);

        assertThat(source.records()).isEqualTo(rows);
        assertThat(source.damage()).hasSize(damage);
    }

    @ParameterizedTest
    @CsvSource({
        "snaplen68.pcap, cut to 68 bytes",
        "foreign-workbook.xlsx, column titles",
        "rbc-decoded.log, etcslog profile"
    })
    void anErrorNamesTheTrueCause(String name, String cause) {
        Path file = OutsideData.file("forms/" + name);

        assertThatThrownBy(() -> Decoder.inspect(List.of(file), DecodeOptions.defaults()))
                .hasMessageContaining(cause);
    }

    @Test
    void aShapedTelegramGivesNoFalseFields() {
        Explanation shaped = Explanation.ofHex(Explanation.Subject.BALISE, null, "5A3C".repeat(64));

        assertThat(shaped.fields()).isEmpty();
        assertThat(shaped.error()).contains("1023 bits of a shaped telegram");
    }

    private static List<String> rows(String name) {
        List<String> found = new ArrayList<>();
        Decoder.stream(List.of(OutsideData.file(name)), DecodeOptions.defaults(), rows -> {
            for (int row = 0; row < rows.size(); row++) {
                found.add(rows.time(row) + " " + rows.engine(row) + " " + rows.summary(row) + " "
                        + rows.event(row).hex());
            }
        });
        return found;
    }
}
