package org.etcslog.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Campaign;
import org.etcslog.analyzer.RunSheet;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.DecodeOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code evaluate} and {@code open} are to look for. */
final class CaseFlags {
    @Option(
            names = "--case",
            split = ",",
            paramLabel = "ID",
            description = "A case that was driven. May be repeated. Default: find out which were.")
    private List<String> cases = new ArrayList<>();

    @Option(
            names = "--campaign",
            paramLabel = "FILE",
            description = "The campaign: its cases, line data and defaults. The protocols' folder remembers it.")
    private @Nullable Path campaignFile;

    @Option(names = "--wording", paramLabel = "FILE", description = "The test documents' own words for the steps.")
    private @Nullable Path wording;

    /** Reads the sheets and the campaign. {@code used} hears of each that counts unasked. */
    EvaluationSetup setUp(
            SheetFiles inputs,
            FolderMemory memory,
            DecodeOptions given,
            Function<Encodings, Analyzer> rules,
            Consumer<String> used,
            Consumer<String> warnings) {
        Path file = memory.campaign(campaignFile, inputs.campaigns());
        Campaign campaign = file == null ? null : Campaign.read(file, given.encodings());
        if (file != null && campaignFile == null) {
            used.accept("Using the campaign " + file + ".");
        }
        RunSheet sheet = inputs.read(given.encodings(), used, warnings).stating(given);
        DecodeOptions stated = campaign == null ? sheet.fill(given) : campaign.fill(sheet.fill(given));
        Analyzer plain = rules.apply(stated.encodings());
        Analyzer analyzer = campaign == null ? plain : plain.withCampaign(campaign);
        analyzer = wording == null ? analyzer : analyzer.withWording(wording, stated.encodings());
        List<Path> others = Stream.concat(
                        Stream.ofNullable(wording), campaign == null ? Stream.of() : campaign.files().values().stream())
                .toList();
        return new EvaluationSetup(
                inputs,
                others,
                memory,
                sheet,
                stated,
                plain,
                analyzer.withCases(cases).withSheet(sheet));
    }
}
