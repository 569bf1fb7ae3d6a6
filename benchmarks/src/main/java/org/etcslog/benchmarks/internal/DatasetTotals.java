package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.ipc.ArrowFileReader;

/** Reads a dataset's fields back: Arrow with its own reader, Parquet with DuckDB. Variables have capitals. */
final class DatasetTotals {
    private DatasetTotals() {}

    static FieldTotals ofArrow(Path dataset) throws IOException {
        FieldTotals totals = new FieldTotals();
        try (RootAllocator allocator = new RootAllocator();
                Stream<Path> files = Files.walk(dataset)) {
            for (Path file : files.filter(found ->
                            found.toString().endsWith(".arrow") && !found.startsWith(dataset.resolve("events")))
                    .toList()) {
                try (ArrowFileReader reader = new ArrowFileReader(FileChannel.open(file), allocator)) {
                    while (reader.loadNextBatch()) {
                        reader.getVectorSchemaRoot().getFieldVectors().stream()
                                .filter(column ->
                                        Character.isUpperCase(column.getName().charAt(0)))
                                .forEach(column -> add(column, totals));
                    }
                }
            }
        }
        return totals;
    }

    private static void add(FieldVector column, FieldTotals totals) {
        if (column instanceof ListVector list) {
            add(list.getDataVector(), totals);
            return;
        }
        for (int row = 0; row < column.getValueCount(); row++) {
            if (!column.isNull(row)) {
                totals.add(
                        1,
                        column instanceof VarBinaryVector bytes
                                ? new BigInteger(bytes.get(row)).intValue()
                                : ((BaseIntVector) column).getValueAsLong(row));
            }
        }
    }

    static FieldTotals ofParquet(Path dataset) throws IOException, SQLException {
        FieldTotals totals = new FieldTotals();
        try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duckDb.createStatement()) {
            statement.execute(
                    "SET file_search_path = '" + dataset + "';" + Files.readString(dataset.resolve("views.sql")));
            for (String query : queries(statement)) {
                try (ResultSet result = statement.executeQuery(query)) {
                    result.next();
                    totals.add(result.getLong(1), result.getLong(2));
                }
            }
        }
        return totals;
    }

    /** For each table, the count and the sum of all its variables. */
    private static List<String> queries(Statement statement) throws SQLException {
        Map<String, List<String>> counts = new TreeMap<>();
        Map<String, List<String>> sums = new TreeMap<>();
        try (ResultSet columns = statement.executeQuery(
                "SELECT table_name, column_name, data_type FROM information_schema.columns WHERE column_name ~ '[A-Z].*'")) {
            while (columns.next()) {
                String type = columns.getString(3);
                String value = '"' + columns.getString(2) + '"';
                for (String lists = type; lists.endsWith("[][]"); lists = lists.substring(0, lists.length() - 2)) {
                    value = "flatten(" + value + ")";
                }
                String number = type.equals("BLOB") ? "('0x' || right(hex(" + value + "), 8))::UBIGINT" : value;
                boolean list = type.endsWith("[]");
                counts.computeIfAbsent(columns.getString(1), table -> new ArrayList<>())
                        .add(list ? "coalesce(sum(list_count(" + value + ")), 0)" : "count(" + value + ")");
                sums.computeIfAbsent(columns.getString(1), table -> new ArrayList<>())
                        .add("coalesce(sum(" + (list ? "list_sum(" + value + ")" : number) + "), 0)");
            }
        }
        return counts.keySet().stream()
                .map(table -> "SELECT " + String.join(" + ", counts.get(table)) + ", ("
                        + String.join(" + ", sums.get(table)) + ") % 4294967296 FROM " + table)
                .toList();
    }
}
