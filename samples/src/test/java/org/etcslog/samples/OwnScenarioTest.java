package org.etcslog.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etcslog.decoder.InputException;
import org.etcslog.samples.internal.story.Beat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnScenarioTest {
    private static final String HEAD = "id: own\ntitle: Own\nline: pl\nstart: {speed: 80, ma: 5000}\n";

    @TempDir
    Path folder;

    @Test
    void aMisspeltKeyGetsACaretAndASuggestion() {
        assertThatThrownBy(() -> read("story:\n  - {send: general, txet: {words: W18}}\n"))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("""
                        own.yaml:6:21: unknown key 'txet'
                              - {send: general, txet: {words: W18}}
                                                ^
                          did you mean 'text'?""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [drvie: 5]                                  | did you mean 'drive'?
            [driver: overide]                           | did you mean 'override'?
            [play: ruote]                               | did you mean 'route'?
            [defect: no-txt]                            | did you mean 'no-text'?
            [{send: authority}]                         | 'ma' is missing
            [{send: general, ma: 5}]                    | this message carries no MA
            [{balise: 5, tsr: {from: 1, to: 2, sped: 3}}] | did you mean 'speed'?
            [{balise: 5, text: {words: Łódź}}]          | ISO 8859-1
            [{send: authority, ma: 5, infill: 3}]       | an RBC sends no infill
            [{balise: 5, other-direction: {txet: 1}}]   | did you mean 'text'?
            [{balise: 5, national: {T_NVCONTAKT: 1}}]   | did you mean 'T_NVCONTACT'?
            [wait: -1]                                  | out of range
            [wait: 90000]                               | longer than a day
            [{}]                                        | an empty beat
            """)
    void aWrongBeatIsRefused(String story, String message) {
        assertThatThrownBy(() -> read("story: " + story))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            expect: ok, drop: frist                     | did you mean 'first'?
            expect: ok, drop: wait                      | 2 beats are called 'wait'
            expect: ok, lose: first                     | 'first' is no telegram
            expect: ok, change: {first: {driev: 9}}     | did you mean 'drive'?
            expect: ok, like: nothing                   | unknown earlier variant
            expect: ok, dorp: first                     | did you mean 'drop'?
            expect: nok                                 | not an expectation
            expect: [nok, 3, radio, mesage-lost]        | did you mean 'message-lost'?
            """)
    void aWrongVariantIsRefused(String variant, String message) {
        assertThatThrownBy(() -> read(withVariant(variant)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void editsApplyInTheOrderWritten() throws IOException {
        Scenario scenario = read(
                withVariant(
                        "expect: ok, change: {first: {drive: 7}}, delay: {first: 3}, cut: first, then: {stop: here}, first: {wait: 9}"));
        assertThat(scenario.variant("other").story().beats())
                .containsExactly(new Beat.Wait(9), new Beat.Wait(3), new Beat.Drive(7), new Beat.Stop(null));
        assertThat(scenario.good().story().beats())
                .containsExactly(new Beat.Drive(100), new Beat.Wait(1), new Beat.Wait(2));
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThatThrownBy(() -> read("format: 2\nstory: []")).hasMessageContaining("format 2 is unknown");
    }

    @Test
    void aValueTooLargeForItsVariableIsExplainedAndLeavesNoFiles() throws IOException {
        Variant far = read("story: [{send: authority, ma: 50000}]").good();
        Path out = folder.resolve("out");
        assertThatThrownBy(() -> Samples.write(far, out, SampleOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot hold L_ENDSECTION");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aStopThatTheBrakesCannotMakeIsRefused() throws IOException {
        Variant sudden = read("story: [stop: 50]").good();
        assertThatThrownBy(() -> Samples.write(sudden, folder, SampleOptions.defaults()))
                .hasMessageContaining("the train cannot stop by 50 m");
    }

    private static String withVariant(String keys) {
        return "story: [{drive: 100, as: first}, wait: 1, wait: 2]\nvariants: {other: {about: Other, " + keys + "}}";
    }

    private Scenario read(String rest) throws IOException {
        return Samples.read(Files.writeString(folder.resolve("own.yaml"), HEAD + rest));
    }
}
