package org.etcslog.reports;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.TrainState;
import org.etcslog.analyzer.Verdict;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.reports.internal.figure.Journey;
import org.etcslog.reports.internal.protocol.RecordText;
import org.etcslog.reports.internal.protocol.Scripts;
import org.etcslog.reports.internal.text.Badge;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.RecordKinds;
import org.etcslog.reports.internal.text.RecordPlaces;
import org.etcslog.reports.internal.text.Templates;
import org.jspecify.annotations.Nullable;

/** The parts of a protocol that etcslog's other pages show too. What is given as an Object is for Jackson to write. */
public record DocumentParts(Language language, ZoneId zone) {
    /** The resource bundle of the documents' fixed words. */
    public static final String LABELS = "org.etcslog.reports.labels";

    /** uPlot, lanes.js and plot.js. */
    public static String chartScript() {
        return Scripts.CHART;
    }

    /** That of the charts, and the colours of verdicts and statuses. */
    public static String style() {
        return Scripts.chartStyle() + Templates.asset("style/base.css");
    }

    /** Such as {@code radio}; its label's key is {@code kind_radio}. */
    public static String group(Kind kind) {
        return RecordKinds.group(kind);
    }

    public static boolean isPeriodic(Kind kind) {
        return RecordKinds.isPeriodic(kind);
    }

    /** Two states or more, as the type Journey of lanes.js. */
    public Object journey(List<TrainState> states) {
        return Objects.requireNonNull(Journey.of(states, List.of(), List.of(), List.of(), words(), states.size()))
                .plot();
    }

    public Object badge(Verdict verdict) {
        return Badge.of(verdict, words());
    }

    public Object badge(Status status) {
        return Badge.of(status, words());
    }

    /** The field tree, in which field n is line n. */
    public String fields(Event event) {
        return RecordText.of(event, words());
    }

    public String place(Event event) {
        return RecordPlaces.place(event, words());
    }

    public String clock(Source.Clock clock) {
        return words().alignment(clock);
    }

    public String word(String key) {
        return words().get(key);
    }

    /** Empty for null. */
    public String text(@Nullable Text text) {
        return words().of(text);
    }

    private DocumentWords words() {
        return new DocumentWords(language, zone);
    }
}
