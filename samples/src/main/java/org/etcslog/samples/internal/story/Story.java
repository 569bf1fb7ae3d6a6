package org.etcslog.samples.internal.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etcslog.samples.LineOption;

/**
 * One run, with fragments and a variant's edits worked in.
 *
 * @param site the site parameters for the run sheet, each with its unit
 */
public record Story(String caseId, Start start, List<Beat> beats, Map<String, String> site) {
    /** The same story on a line that is built otherwise. */
    public Story on(Set<LineOption> options) {
        return new Story(caseId, start.with(options), beats, site);
    }

    /** The story cut after each {@link Beat.Again}, which thus ends every pass but the last. */
    public List<Story> passes() {
        List<Story> passes = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < beats.size(); i++) {
            if (beats.get(i) instanceof Beat.Again) {
                passes.add(new Story(caseId, start, beats.subList(from, i + 1), site));
                from = i + 1;
            }
        }
        passes.add(new Story(caseId, start, beats.subList(from, beats.size()), site));
        return start.has(LineOption.START_OF_MISSION)
                ? passes.stream().map(MissionStart::before).toList()
                : passes;
    }
}
