package org.etcslog.workbench.internal.day;

import java.io.IOException;
import java.io.Serial;
import java.nio.file.Path;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Pattern;
import org.etcslog.analyzer.Result;
import org.etcslog.decoder.InputException;
import org.etcslog.workbench.internal.sheet.SheetEdit;
import org.etcslog.workbench.internal.sheet.SheetFile;
import org.etcslog.workbench.internal.sheet.SheetTree;

/** Saves changes to the run sheet, and takes them back. Each is made to the file as it is now, or not at all. */
final class SheetChanges {
    private static final int REMEMBERED = 200;

    private final DayKeeper keeper;
    private final Deque<Saved> done = new ConcurrentLinkedDeque<>();
    private final Deque<Saved> undone = new ConcurrentLinkedDeque<>();

    /** What pages may still be showing, by revision. */
    private final Map<String, SheetTree> shown = new LinkedHashMap<>();

    private record Saved(SheetFile before, SheetFile after) {}

    /** The change was not made. */
    static final class Refused extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1L;

        /** The message is a sentence, or a key of the page's words. */
        Refused(String message) {
            super(message);
        }
    }

    SheetChanges(DayKeeper keeper) {
        this.keeper = keeper;
    }

    /** The revision of a sheet that a page is about to show. */
    String show(SheetFile sheet) {
        synchronized (shown) {
            shown.put(sheet.revision(), sheet.tree());
            if (shown.size() > REMEMBERED) {
                shown.remove(shown.keySet().iterator().next());
            }
        }
        return sheet.revision();
    }

    /** It is refused if what it would overwrite is no longer what the page has {@code seen}. */
    void edit(SheetEdit edit, String seen) throws IOException {
        synchronized (keeper) {
            DayState state = keeper.current();
            SheetFile before = state.sheet();
            show(before);
            SheetTree known;
            synchronized (shown) {
                known = shown.get(seen);
            }
            if (known == null || !Objects.equals(edit.target(known), edit.target(before.tree()))) {
                throw new Refused("changed_elsewhere");
            }
            SheetFile after = edit.applyTo(before, isSaidElsewhere(state, edit.attempt()));
            if (!after.revision().equals(before.revision())) {
                save(state, before, after);
                done.push(new Saved(before, after));
                undone.clear();
                if (done.size() > REMEMBERED) {
                    done.removeLast();
                }
            }
        }
    }

    private static boolean isSaidElsewhere(DayState state, String attempt) {
        String own = String.valueOf(state.sheet().path().getFileName());
        return state.evaluation().results().stream()
                .filter(result -> result.attempt().equals(attempt))
                .map(Result::testimony)
                .flatMap(testimony -> testimony.statements().stream())
                .anyMatch(statement -> !statement.name().equals(own));
    }

    void undo() throws IOException {
        move(done, undone, true);
    }

    void redo() throws IOException {
        move(undone, done, false);
    }

    boolean canUndo(SheetFile sheet) {
        Saved last = done.peek();
        return last != null && last.after().revision().equals(sheet.revision());
    }

    boolean canRedo(SheetFile sheet) {
        Saved last = undone.peek();
        return last != null && last.before().revision().equals(sheet.revision());
    }

    private void move(Deque<Saved> from, Deque<Saved> to, boolean back) throws IOException {
        synchronized (keeper) {
            DayState state = keeper.current();
            if (!(back ? canUndo(state.sheet()) : canRedo(state.sheet()))) {
                throw new Refused("changed_elsewhere");
            }
            Saved saved = from.element();
            save(state, state.sheet(), back ? saved.before() : saved.after());
            to.push(from.pop());
        }
    }

    /** The user has typed one value, and never sees the draft, so its place is left out. */
    private static void check(DayState state, Path draft) {
        try {
            state.prepared().check(draft);
        } catch (InputException e) {
            throw new Refused(String.valueOf(e.getMessage())
                    .replaceFirst("^" + Pattern.quote(draft.toString()) + "[:\\d]* ", "")
                    .replaceFirst("(?s)\\R.*\\^\\s+", "; "));
        }
    }

    /** A sheet can be sound in itself and still not fit the recordings. The earlier one is then put back. */
    private void save(DayState state, SheetFile before, SheetFile after) throws IOException {
        if (!after.replace(before, draft -> check(state, draft))) {
            throw new Refused("changed_elsewhere");
        }
        String problem = keeper.refresh();
        if (problem != null) {
            before.replace(after, sound -> {});
            keeper.refresh();
            throw new Refused(problem);
        }
    }
}
