package org.etcslog.decoder.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.Field;
import org.jspecify.annotations.Nullable;

/** A listener that keeps the fields with their meanings, and a note for each problem and spare value. */
public final class Decoded implements Listener {
    private final byte[] data;
    private final List<Field> fields = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> problemNotes = new ArrayList<>();
    private int scale = Meanings.NO_SCALE;
    private String title = "";
    private int packet = Layout.ANY;

    /** {@code data} is what the interpreter reads. */
    public Decoded(byte[] data) {
        this.data = data;
    }

    /** Decodes a telegram, loop message, radio message or packet. */
    public static Decoded of(Section section, Schema language, byte[] data) {
        Decoded decoded = new Decoded(data);
        new Interpreter(data, decoded).read(section, language);
        return decoded;
    }

    /** Decodes a SUBSET-027 record. */
    public static Decoded ofRecord(Schema recorder, Schema radio, byte[] data) {
        Decoded decoded = new Decoded(data);
        new Interpreter(data, decoded).record(recorder, radio);
        return decoded;
    }

    public List<Field> fields() {
        return fields;
    }

    /** The variable of each of {@link #fields()}. */
    public List<Variable> variables() {
        return variables;
    }

    public List<String> notes() {
        return notes;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The note on the earliest problem of these kinds. */
    public @Nullable String firstNote(Problem... kinds) {
        for (int i = 0; i < problems.size(); i++) {
            if (List.of(kinds).contains(problems.get(i))) {
                return problemNotes.get(i);
            }
        }
        return null;
    }

    @Override
    public void enter(Layout layout, int number, int offset) {
        title = layout.title();
        packet = layout.section().isPacket() ? layout.number() : Layout.ANY;
    }

    @Override
    public void raw(int offset, int bits, int depth) {
        if (packet != Layout.ANY) {
            notes.add("packet " + packet + " holds " + bits + " bits of data, kept raw");
        }
    }

    @Override
    public void field(Variable variable, long value, int offset, int depth) {
        BigInteger wide = variable.bits() > Long.SIZE ? Bits.readWide(data, offset, variable.bits()) : null;
        if (variable.name().equals("Q_SCALE")) {
            scale = (int) value;
        }
        Meanings meanings = variable.meanings();
        String meaning = meanings.describe(wide != null ? wide : Bits.unsigned(value), scale);
        if (variable.name().equals("NID_PACKET") || variable.name().equals("NID_MESSAGE")) {
            meaning = title.isEmpty() ? meaning : title;
        }
        title = "";
        fields.add(new Field(variable.name(), value, variable.bits(), depth, wide, meaning));
        variables.add(variable);
        if (wide == null && meanings.isSpare(value)) {
            notes.add(variable + " has the spare value " + Long.toUnsignedString(value));
        }
    }

    @Override
    public void problem(Problem problem, String message) {
        // The note on the problem already explains the raw bits that follow it.
        packet = Layout.ANY;
        problems.add(problem);
        problemNotes.add(message);
        notes.add(message);
    }
}
