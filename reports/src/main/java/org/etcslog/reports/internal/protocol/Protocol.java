package org.etcslog.reports.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Result;
import org.etcslog.reports.internal.figure.Drawing;
import org.etcslog.reports.internal.figure.Journey;
import org.etcslog.reports.internal.pdf.PdfWriter;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.Templates;
import org.jspecify.annotations.Nullable;

/** The protocol of one attempt, as a page and as a PDF. Both come from the same templates. */
public final class Protocol {
    /** The page's size without video frames. */
    private static final int MAX_BYTES = 2_000_000;

    private final Evaluation evaluation;
    private final Result result;
    private final DocumentWords words;
    private final Map<String, List<Frame>> frames;

    /** Everything that protocol.jte shows. What only a screen has is null on paper. */
    record Page(
            String version,
            boolean paper,
            boolean annex,
            String style,
            VerdictScreen summary,
            FormValues form,
            Analysis analysis,
            @Nullable TrafficSection radio,
            Pictures pictures,
            Provenance provenance,
            @Nullable EventList events,
            @Nullable Scripts scripts) {}

    public Protocol(Evaluation evaluation, Result result, Language language) {
        this.evaluation = evaluation;
        this.result = result;
        this.words = new DocumentWords(language, evaluation.zone());
        this.frames = Frames.of(evaluation, result);
    }

    public byte[] html() {
        long frameBytes = frames.values().stream()
                .flatMap(List::stream)
                .mapToLong(frame -> frame.uri() == null ? 0 : frame.uri().length())
                .sum();
        Allowance allowance = Allowance.FULL;
        while (true) {
            byte[] page = render(screen(allowance)).getBytes(UTF_8);
            if (page.length - frameBytes < MAX_BYTES || allowance.isLeast()) {
                return page;
            }
            allowance = allowance.halved();
        }
    }

    /** The form and a page of charts; the annex adds the DMI, the radio traffic and each checkpoint's records. */
    public byte[] pdf(boolean annex) {
        List<Drawing> drawings = new ArrayList<>();
        Function<Drawing, Figure> figures = drawing -> {
            drawings.add(drawing);
            return Figure.placeholder(drawing, drawings.size() - 1);
        };
        View view = new View(result, originalTexts(), frames, words, Allowance.FULL, event -> "", figures);
        String xhtml = render(page(view, journey(Allowance.FULL), annex, null, null));
        return PdfWriter.write(xhtml, drawings, "etcslog " + evaluation.version());
    }

    private String render(Page page) {
        return Templates.render(out -> JteprotocolGenerated.render(out, null, page, words));
    }

    private Map<String, String> originalTexts() {
        return evaluation.originalTexts().getOrDefault(result.testCase().id(), Map.of());
    }

    private Page screen(Allowance allowance) {
        EventList events = new EventList(result, words, allowance);
        Journey journey = journey(allowance);
        View view = new View(result, originalTexts(), frames, words, allowance, events::anchor, Figure::inline);
        return page(
                view,
                journey,
                true,
                events,
                Scripts.of(result.attempt(), result.testimony().sheet(), words, journey));
    }

    private @Nullable Journey journey(Allowance allowance) {
        List<Journey.Moment> steps = result.steps().stream()
                .filter(step -> step.time() != null)
                .map(step -> new Journey.Moment(Objects.requireNonNull(step.time()), words.step(step.id())))
                .toList();
        Diagnosis.Divergence failure = result.diagnosis().divergence();
        List<Journey.Moment> failures = failure == null || failure.time() == null
                ? List.of()
                : List.of(new Journey.Moment(failure.time(), "✗ " + failure.checkpoint()));
        return Journey.of(result.trace(), result.events(), steps, failures, words, allowance.states());
    }

    private Page page(
            View view,
            @Nullable Journey journey,
            boolean annex,
            @Nullable EventList events,
            @Nullable Scripts scripts) {
        boolean paper = scripts == null;
        return new Page(
                evaluation.version(),
                paper,
                annex,
                paper ? Templates.asset("style/base.css") + Templates.asset("style/paper.css") : Scripts.screenStyle(),
                VerdictScreen.of(evaluation, view),
                FormValues.of(evaluation, view),
                Analysis.of(view),
                TrafficSection.of(view),
                Pictures.of(view, journey),
                Provenance.of(evaluation, view),
                events,
                scripts);
    }
}
