package org.etcslog.analyzer.internal.sheet;

import java.util.List;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.SiteParameter;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.words.Words;

/** Writes the commented run sheet that a tester fills in. */
public final class SheetTemplate {
    private static final String HEAD = """
            # Run sheet: what no recorder knows. Everything is optional; leave blank what you do not need.
            # Use it with: etcslog evaluate FILE... --sheet THIS_FILE
            format: VERSION

            # The encoding of text files that are not UTF-8, such as windows-1250, or one by file name.
            encoding:
            # The zone of the form's times, and of log times that are written without one, such as Europe/Berlin.
            zone:
            # The train (NID_ENGINE) to take from an RBC log, if there is no recorder file.
            engine:
            # How far a file's clock is ahead of the recorder's, where it cannot be estimated.
            clocks:
              # rbc.csv: 37.4 s
            # When a video begins on the recorder's clock, where it cannot be aligned by what it shows.
            videos:
              # dmi.mp4: 2026-03-02T09:15:00Z
            # The DMI's corners in a video, in pixels and clockwise from its top left, where it is not found.
            corners:
              # dmi.mp4: [[210, 80], [980, 95], [990, 660], [200, 650]]

            # The form's fields. Vehicle, train number and speeds come from the recording unless given here.
            form:
            """;

    private static final String ATTEMPTS = """

            # What belongs to one attempt. Its key is the attempt's id, as 'etcslog evaluate' prints it;
            # the case's id will do if the files hold one attempt only.
            attempts:
            """;

    private static final String TAIL = """
                remarks:
                # If the testers gave the attempt up, the reason. It then counts as not run.
                aborted:
                # The engineer's word, each with a name: fail, contest, analysis, verdict or set_aside.
                assessments:
                  # - {fail: "2.1", by: NAME, reason: WHAT WAS SEEN}
                  # - {verdict: nok, by: NAME, reason: WHY}
                # What an earlier sheet said and no longer holds: checkpoints, form fields, verdict, analysis, or all.
                withdraw:
            """;

    private SheetTemplate() {}

    public static String of(List<Pack> packs, Language language) {
        StringBuilder sheet = new StringBuilder(HEAD.replace("VERSION", String.valueOf(Sheet.FORMAT)));
        for (FormField field : FormField.values()) {
            sheet.append("  ").append(field.id()).append(":\n");
        }
        sheet.append("\n# Site parameters. A place is a balise group and a distance from it, such as ")
                .append(Dimension.PLACE.example())
                .append(".\nparameters:\n");
        packs.stream().filter(pack -> !pack.parameters().isEmpty()).forEach(pack -> parameters(sheet, pack, language));
        sheet.append(ATTEMPTS);
        packs.forEach(pack -> attempt(sheet, pack, language));
        return sheet.toString();
    }

    private static void parameters(StringBuilder sheet, Pack pack, Language language) {
        sheet.append("  ").append(pack.id()).append(":\n");
        for (SiteParameter parameter : pack.parameters().values()) {
            String otherwise = parameter.value() == null
                    ? "Needed for its checkpoints."
                    : parameter.origin() != Parameter.Origin.RECORDING
                            ? "Default: " + parameter.value().source() + "."
                            : "Default: inferred from the recording.";
            sheet.append("    # ")
                    .append(line(Words.capitalise(parameter.text()), language))
                    .append(", such as ")
                    .append(parameter.dimension().example())
                    .append(". ")
                    .append(otherwise);
            sheet.append("\n    ").append(parameter.name()).append(":\n");
        }
    }

    private static void attempt(StringBuilder sheet, Pack pack, Language language) {
        sheet.append("  ").append(pack.id()).append(":\n");
        sheet.append(
                "    # Remove the # before each checkpoint that you saw yourself. The protocol lists any further ones\n");
        sheet.append(
                "    # that these files leave unobserved. A confirmation never overrides a failed checkpoint.\n    confirm:\n");
        for (Check check : pack.checkpoints()) {
            if (check.pattern() == null && check.text() != null) {
                sheet.append("      # - \"")
                        .append(check.id())
                        .append("\"  # ")
                        .append(line(check.text(), language))
                        .append(
                                check.inferredFrom() == null
                                        ? "\n"
                                        : " (needed only if the run does not bear it out)\n");
            }
        }
        sheet.append(
                        "    # When a stimulus was given, by the recorder's clock, if no file shows it.\n    stimuli:\n      # \"")
                .append(pack.trigger().id())
                .append("\": 2026-03-02T09:15:07Z\n");
        sheet.append(TAIL);
    }

    private static String line(Text text, Language language) {
        return text.in(language).replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }
}
