package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Folding;

/** A text to look for, compared folded. A star stands for any run of characters. */
public record Wording(String written, List<String> pieces) {

    public static Wording of(String written) {
        return new Wording(written, List.of(Folding.fold(written).split("\\*", -1)));
    }

    public static boolean anyMatches(List<Wording> wordings, String text) {
        String folded = Folding.fold(text);
        return wordings.stream().anyMatch(wording -> wording.matches(folded));
    }

    private boolean matches(String folded) {
        int last = pieces.size() - 1;
        if (last == 0 || !folded.startsWith(pieces.get(0))) {
            return folded.equals(pieces.get(0));
        }
        int from = pieces.get(0).length();
        for (String piece : pieces.subList(1, last)) {
            int found = folded.indexOf(piece, from);
            if (found < 0) {
                return false;
            }
            from = found + piece.length();
        }
        return folded.length() - pieces.get(last).length() >= from && folded.endsWith(pieces.get(last));
    }

    Text describe() {
        return written.equals("*") ? Words.of("any.text") : Words.of("quoted", written.replace("*", "…"));
    }
}
