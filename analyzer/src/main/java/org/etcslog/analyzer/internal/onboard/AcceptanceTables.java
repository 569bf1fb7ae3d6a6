package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.etcslog.common.Resources;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;

/** The tables of 4.8, 4.9 and 4.10, as acceptance.txt gives them. */
final class AcceptanceTables {
    /** The three groups of columns in 4.8.3. */
    enum Medium {
        TRACK(0),
        INFILL(4),
        RBC(8);

        private final int firstColumn;

        Medium(int firstColumn) {
            this.firstColumn = firstColumn;
        }
    }

    /** One cell: its letter, and a bit for each of its exceptions. */
    record Cell(char letter, int exceptions) {
        static final Cell PLAIN = new Cell('A', 0);

        static Cell parse(String written) {
            int exceptions = 0;
            for (String number : written.substring(1).split(",", -1)) {
                exceptions |= number.isEmpty() ? 0 : 1 << Integer.parseInt(number);
            }
            return new Cell(written.charAt(0), exceptions);
        }

        boolean rejects() {
            return letter == 'R';
        }

        boolean has(int exception) {
            return (exceptions & 1 << exception) != 0;
        }
    }

    private static final Information[] PACKETS = new Information[256];
    private static final Information[] MESSAGES = new Information[256];
    private static final Map<Information, List<Cell>> BY_LEVEL = new EnumMap<>(Information.class);
    private static final Map<Information, Map<Mode, Cell>> BY_MODE = new EnumMap<>(Information.class);
    private static final Map<Integer, Set<Information>> DELETED_BY_LEVEL = new HashMap<>();
    private static final Map<Mode, Set<Information>> DELETED_BY_MODE = new EnumMap<>(Mode.class);

    static {
        Arrays.fill(PACKETS, Information.OTHER);
        Arrays.fill(MESSAGES, Information.OTHER);
        String table = "";
        List<String> columns = List.of();
        for (String line :
                Resources.text(AcceptanceTables.class, "acceptance.txt").lines().toList()) {
            if (line.startsWith("[")) {
                table = line;
            } else if (!line.isBlank() && !line.startsWith("#")) {
                List<String> words = List.of(line.split(" +", -1));
                List<String> cells = words.subList(1, words.size());
                if (words.get(0).equals("information")) {
                    columns = cells;
                } else {
                    String name = words.get(0).toUpperCase(Locale.ROOT).replace('-', '_');
                    read(table, columns, Information.valueOf(name), cells);
                }
            }
        }
    }

    private AcceptanceTables() {}

    private static void read(String table, List<String> columns, Information row, List<String> cells) {
        if (!table.equals("[carriers]") && cells.size() != columns.size()) {
            throw new IllegalStateException("acceptance.txt: " + row + " does not fill table " + table);
        }
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            switch (table) {
                case "[carriers]" ->
                    (cell.startsWith("m") ? MESSAGES : PACKETS)[Integer.parseInt(cell.replace("m", ""))] = row;
                case "[4.8.3]" ->
                    BY_LEVEL.computeIfAbsent(row, key -> new ArrayList<>()).add(Cell.parse(cell));
                case "[4.8.4]" ->
                    BY_MODE.computeIfAbsent(row, key -> new EnumMap<>(Mode.class))
                            .put(Mode.valueOf(columns.get(i)), Cell.parse(cell));
                case "[4.9]" -> delete(DELETED_BY_LEVEL, i, row, cell);
                default -> delete(DELETED_BY_MODE, Mode.valueOf(columns.get(i)), row, cell);
            }
        }
    }

    private static <K> void delete(Map<K, Set<Information>> table, K column, Information row, String cell) {
        if (cell.equals("D")) {
            table.computeIfAbsent(column, key -> EnumSet.noneOf(Information.class))
                    .add(row);
        }
    }

    static Information ofPacket(int number) {
        return number < 0 || number >= PACKETS.length ? Information.OTHER : PACKETS[number];
    }

    static Information ofMessage(int number) {
        return number < 0 || number >= MESSAGES.length ? Information.OTHER : MESSAGES[number];
    }

    static Cell cell(Information information, Medium medium, Level level) {
        List<Cell> row = BY_LEVEL.get(information);
        return row == null ? Cell.PLAIN : row.get(medium.firstColumn + column(level));
    }

    static Cell cell(Information information, Mode mode) {
        return BY_MODE.getOrDefault(information, Map.of()).getOrDefault(column(mode), Cell.PLAIN);
    }

    static Set<Information> deletedBy(Level level) {
        return DELETED_BY_LEVEL.getOrDefault(column(level), Set.of());
    }

    static Set<Information> deletedBy(Mode mode) {
        return DELETED_BY_MODE.getOrDefault(column(mode), Set.of());
    }

    static int column(Level level) {
        return switch (level) {
            case L0 -> 0;
            case LNTC -> 1;
            case L1 -> 2;
            case L2, L3 -> 3;
        };
    }

    private static Mode column(Mode mode) {
        return mode == Mode.SE ? Mode.SN : mode;
    }
}
