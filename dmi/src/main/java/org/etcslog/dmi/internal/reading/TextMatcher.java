package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.common.Resources;
import org.etcslog.dmi.internal.lettering.LetterStyle;
import org.etcslog.dmi.internal.lettering.Speller;
import org.etcslog.dmi.internal.lettering.Speller.Slot;
import org.etcslog.dmi.internal.lettering.Spelling;
import org.etcslog.dmi.internal.vision.Patch;

/**
 * Says which of the known texts a picture shows. A text counts only if, at every place, it explains the ink about as
 * well as any letters at all would. So it is never enough to be the nearest of the known ones.
 */
public final class TextMatcher {
    private static final String COMMON = "abcdefghiklmnoprstuwyzABEFMPRS01";
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,:!?-/()";

    /** Kerning moves the next letter under these. */
    private static final String OVERHANGING = "FPTVWY";

    private static final double MOST_MISFIT = 0.2;

    /** How much more ink than the best letters a text may leave over in one letter's width, in such widths' ink. */
    private static final double MOST_EXCESS = 0.2;

    /** In the same unit, by how much it must beat the next of the known texts somewhere. */
    private static final double LEAST_LEAD = 0.04;

    /** More than one letter gives. */
    private static final double LEAST_LEAD_BLURRED = 0.5;

    private static final int LETTER_COLUMNS = 20;

    private final List<String> known;
    private final String alphabet;

    /** One message; its text is empty if it is none of the known ones. */
    public record Matched(String text, int confidence) {
        public static final Matched UNREAD = new Matched("", 0);
    }

    private record Candidate(String text, Spelling spelling) {}

    /** The system's messages are always known. */
    public TextMatcher(Collection<String> texts) {
        known = Stream.concat(
                        texts.stream(),
                        Resources.text(TextMatcher.class, "system-messages.txt")
                                .lines()
                                .filter(line -> !line.startsWith("#")))
                .filter(text -> !text.isBlank())
                .distinct()
                .sorted()
                .toList();
        alphabet = (ALPHABET + String.join("", known))
                .codePoints()
                .filter(letter -> !Character.isWhitespace(letter))
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** Tells two lists of known texts apart. */
    public String identity() {
        return String.join("\n", known);
    }

    /** From the top of the area. */
    public List<Matched> match(TextPicture picture) {
        List<Matched> timed = match(picture, true);
        if (timed.stream().allMatch(Matched.UNREAD::equals)) {
            List<Matched> plain = match(picture, false);
            return plain.stream().allMatch(Matched.UNREAD::equals) ? List.of(Matched.UNREAD) : plain;
        }
        return timed;
    }

    private List<Matched> match(TextPicture picture, boolean timed) {
        double blur = Math.hypot(picture.blur(), TextLines.SMOOTHING);
        List<Matched> messages = new ArrayList<>();
        LetterStyle style = new LetterStyle(false, false, 23, 100, 2 * TextLines.BASELINE);
        for (Patch strip : TextLines.messages(picture, timed)) {
            Patch sample = strip.part(0, 0, Math.min(strip.width, 240), strip.height);
            style = style.improved(
                    16,
                    28,
                    other -> -new Speller(sample, other, blur).freely(COMMON).misfit());
            messages.add(match(strip, style, blur));
        }
        return messages;
    }

    private Matched match(Patch strip, LetterStyle guess, double blur) {
        Speller rough = new Speller(strip, guess, blur);
        Candidate nearest = ranked(rough).get(0);
        if (nearest.spelling.misfit() > 2.5 * MOST_MISFIT) {
            return Matched.UNREAD;
        }
        LetterStyle style = guess.improved(
                16,
                28,
                other -> -new Speller(strip, other, blur)
                        .after(pattern(nearest.text))
                        .misfit());
        Speller speller = new Speller(strip, style, blur);
        Spelling free = speller.freely(alphabet);
        List<Candidate> ranked = ranked(speller);
        Candidate best = ranked.get(0);
        float[] over = speller.leftOver(best.spelling);
        double excess = excess(over, speller.leftOver(free));
        double lead = excess(speller.leftOver(ranked.get(1).spelling), over);
        Value value = Value.of(
                0,
                (MOST_MISFIT - best.spelling.misfit()) / 0.1,
                2 - 2 * excess / MOST_EXCESS,
                lead
                                / (blur > Math.hypot(DisplayReader.MOST_BLUR_FOR_DETAIL, TextLines.SMOOTHING)
                                        ? LEAST_LEAD_BLURRED
                                        : LEAST_LEAD)
                        - 1);
        return value.isKnown() && digitsFit(speller, best.spelling)
                ? new Matched(best.text, value.confidence())
                : Matched.UNREAD;
    }

    /** Digits differ in little ink, and a wrong one changes the meaning. */
    private static boolean digitsFit(Speller speller, Spelling spelling) {
        return spelling.letters().stream()
                .filter(letter -> Character.isDigit(letter.code()))
                .allMatch(letter -> Speller.DIGITS
                        .chars()
                        .allMatch(other -> speller.gainAt(other, letter) <= speller.gainAt(letter.code(), letter)));
    }

    private List<Candidate> ranked(Speller speller) {
        return known.stream()
                .map(text -> new Candidate(text, speller.after(pattern(text))))
                .sorted(Comparator.comparingDouble(candidate -> candidate.spelling.misfit()))
                .toList();
    }

    /** The most that one spelling leaves over beyond another in a letter's width, against the mean ink of that width. */
    private static double excess(float[] one, float[] other) {
        double sum = 0;
        double most = 0;
        for (int x = 0; x < one.length; x++) {
            sum += one[x] - other[x] - (x < LETTER_COLUMNS ? 0 : one[x - LETTER_COLUMNS] - other[x - LETTER_COLUMNS]);
            most = Math.max(most, sum);
        }
        return most * one.length / LETTER_COLUMNS;
    }

    private static List<Slot> pattern(String text) {
        List<Slot> slots = new ArrayList<>();
        int before = ' ';
        for (int letter : text.codePoints().toArray()) {
            if (!Character.isWhitespace(letter)) {
                String one = Character.toString(letter);
                slots.add(
                        slots.isEmpty()
                                ? new Slot(one, 0, 14)
                                : Character.isWhitespace(before)
                                        ? new Slot(one, 3, 18)
                                        : new Slot(one, OVERHANGING.indexOf(before) < 0 ? -1 : -4, 3));
            }
            before = letter;
        }
        return slots;
    }
}
