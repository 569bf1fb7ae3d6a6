package org.etcslog.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.RunSheet;
import org.etcslog.analyzer.Verdict;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;
import org.etcslog.reports.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Finds the test attempts in a run's files, judges them, and writes a protocol for each.",
        footer = {
            "",
            "Exit code: 0 all ok or okmB, 1 a nok, 2 wrong call or unreadable input,",
            "3 open, not run or no case found.",
            "",
            "Examples:",
            "  etcslog evaluate test-day/ --out protocols",
            "  etcslog evaluate run.jru rbc.csv dmi.mp4 --case PLK-3.9.1 --pdf",
            "  etcslog evaluate run.jru rbc.csv --compare good-run/"
        })
final class EvaluateCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Recorder downloads, RBC logs, DMI videos and observations, zips and folders, and the run sheet.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--case",
            split = ",",
            paramLabel = "ID",
            description = "A case that was driven. May be repeated. Default: find out which were.")
    private List<String> cases = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "FILE",
            description = "The run sheet; 'etcslog sheet' prints one. Default: the only one among the inputs.")
    private @Nullable Path sheetFile;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the protocols. Default: protocols.")
    private Path out = Path.of("protocols");

    @Option(
            names = "--lang",
            paramLabel = "de|pl|en",
            description = "The protocols' language. Default: that of each form.")
    private @Nullable Language language;

    @Option(names = "--pdf", description = "Also write each protocol as an A4 document.")
    private boolean pdf;

    @Option(
            names = "--annex",
            description = "Write the A4 document with an annex: the DMI, the radio traffic and all evidence.")
    private boolean annex;

    @Option(
            names = "--compare",
            paramLabel = "DIR",
            description =
                    "Name the first difference from a good run: the folder of its recordings or of its protocols.")
    private @Nullable Path compare;

    @Option(
            names = "--overwrite",
            description = "Replace another run's protocol of the same name, and files that etcslog did not write.")
    private boolean overwrite;

    @Mixin
    private RuleFlags rules = new RuleFlags();

    @Mixin
    private TimeFlags times = new TimeFlags();

    @Mixin
    private DecodeFlags flags = new DecodeFlags();

    EvaluateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        SheetFiles inputs = SheetFiles.among(files, sheetFile);
        RunSheet sheet = inputs.read(streams, sheetFile != null, flags.options().encodings());
        DecodeOptions stated = sheet.fill(flags.options());
        ZoneId zone = stated.zone();
        Analyzer plain = rules.analyzer(stated.encodings());
        Analyzer analyzer =
                plain.withCases(cases).withSheet(sheet).withZone(zone).withWindow(times.from(zone), times.to(zone));
        GoodRun good = compare == null ? null : new GoodRun(compare, plain, flags.options(), streams);
        Evaluation evaluation;
        try (Timeline timeline = flags.read(streams, inputs.recordings(), stated, options -> load(inputs, options))) {
            flags.report(streams, timeline.sources());
            evaluation = analyzer.evaluate(timeline);
        }
        if (good != null) {
            evaluation = evaluation.comparedWith(good.attempts(evaluation));
        }
        evaluation.warnings().forEach(streams::warn);
        Reports.Written written = Reports.write(
                evaluation,
                out,
                Reports.Options.defaults()
                        .withLanguage(language)
                        .withPdf(pdf)
                        .withAnnex(annex)
                        .withOverwrite(overwrite));
        written.notices().forEach(streams::warn);
        new VerdictSummary(streams.out(), language == null ? Language.EN : language, evaluation).print(written);
        return flags.anyUnusable()
                ? ExitCode.UNUSABLE
                : exitCode(evaluation.results().stream().map(Result::verdict).toList());
    }

    private static Timeline load(SheetFiles inputs, DecodeOptions options) {
        return Decoder.load(inputs.recordings(), options.withNotices(notice -> {
            if (!inputs.concerns(notice)) {
                options.notices().accept(notice);
            }
        }));
    }

    /** Finding no case is no success: a script must not take it for a pass. */
    private static int exitCode(List<Verdict> verdicts) {
        if (verdicts.contains(Verdict.NOK)) {
            return ExitCode.NOK;
        }
        return verdicts.isEmpty() || verdicts.contains(Verdict.OPEN) || verdicts.contains(Verdict.NOT_RUN)
                ? ExitCode.UNDECIDED
                : ExitCode.SUCCESS;
    }
}
