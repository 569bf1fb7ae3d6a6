package org.etcslog.decoder;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.etcslog.common.ControlCharacters;

/** Fields for people: one a line, indented by depth, with the characters of a text joined. */
public final class FieldTree {
    private static final int NAME_WIDTH = 30;
    private static final int BITS_WIDTH = 4;
    private static final int VALUE_WIDTH = 10;

    private FieldTree() {}

    public static String heading() {
        return line("field", "bits", "value", "meaning");
    }

    public static void write(List<Field> fields, Consumer<String> lines) {
        int top = fields.isEmpty() ? 0 : fields.get(0).depth();
        int next = 0;
        while (next < fields.size()) {
            Field field = fields.get(next);
            String name = "  ".repeat(Math.max(0, field.depth() - top)) + field.name();
            StringBuilder text = new StringBuilder();
            while (next < fields.size() && fields.get(next).name().equals("X_TEXT")) {
                text.append((char) fields.get(next++).value());
            }
            if (text.isEmpty()) {
                String bits = field.bits() == 0 ? "" : String.valueOf(field.bits());
                lines.accept(line(name, bits, field.decimal(), field.meaning() == null ? "" : field.meaning()));
                next++;
            } else {
                lines.accept(line(name, String.valueOf(text.length() * Byte.SIZE), "", "\"" + text + "\""));
            }
        }
    }

    private static String line(String name, String bits, String value, String meaning) {
        String line = StringUtils.rightPad(name, NAME_WIDTH) + " " + StringUtils.leftPad(bits, BITS_WIDTH) + " "
                + StringUtils.leftPad(value, VALUE_WIDTH) + "  " + meaning;
        return ControlCharacters.oneLine(line).stripTrailing();
    }
}
