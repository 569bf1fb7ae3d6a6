package org.etcslog.decoder.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows from last to first. All but one block wait in a temporary file, so that memory does not grow. */
final class ReversedRows implements TableRows {
    private static final int BLOCK_CHARS = 1 << 20;
    private static final int CHARS_PER_CELL = 24;

    private final Deque<TableRow> block = new ArrayDeque<>();
    private final Deque<Long> blockStarts = new ArrayDeque<>();
    private @Nullable FileChannel spill;

    private ReversedRows() {}

    static TableRows of(TableRows rows) throws IOException {
        ReversedRows reversed = new ReversedRows();
        try (rows) {
            long chars = 0;
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                reversed.block.addLast(row);
                for (String cell : row.cells()) {
                    chars += cell.length() + CHARS_PER_CELL;
                }
                if (chars > BLOCK_CHARS) {
                    reversed.store();
                    chars = 0;
                }
            }
        } catch (IOException | RuntimeException e) {
            reversed.close();
            throw e;
        }
        return reversed;
    }

    @Override
    public @Nullable TableRow next() throws IOException {
        if (block.isEmpty() && spill != null && !blockStarts.isEmpty()) {
            load(spill.position(blockStarts.pop()));
        }
        return block.pollLast();
    }

    @Override
    public void close() throws IOException {
        if (spill != null) {
            spill.close();
        }
    }

    private void store() throws IOException {
        if (spill == null) {
            spill = FileChannel.open(
                    Files.createTempFile("etcslog", ".rows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        blockStarts.push(spill.position());
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(spill)));
        out.writeInt(block.size());
        for (TableRow row : block) {
            out.writeLong(row.line());
            out.writeLong(row.offset());
            out.writeLong(row.length());
            out.writeInt(row.cells().size());
            for (String cell : row.cells()) {
                byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
        out.flush();
        block.clear();
    }

    private void load(FileChannel from) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(from)));
        for (int rows = in.readInt(); rows > 0; rows--) {
            long line = in.readLong();
            long offset = in.readLong();
            long length = in.readLong();
            List<String> cells = new ArrayList<>();
            for (int count = in.readInt(); count > 0; count--) {
                cells.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
            }
            block.addLast(new TableRow(line, offset, length, cells));
        }
    }
}
