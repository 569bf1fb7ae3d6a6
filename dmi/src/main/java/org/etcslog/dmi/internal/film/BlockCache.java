package org.etcslog.dmi.internal.film;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.etcslog.common.Hashes;
import org.etcslog.common.Resources;
import org.etcslog.dmi.internal.reading.TextMatcher;
import org.etcslog.dmi.internal.reading.TextMatcher.Matched;
import org.etcslog.dmi.internal.reading.TextPicture;
import org.jspecify.annotations.Nullable;

/** The blocks of one film on disk. Whatever goes wrong here costs only the time to read the film again. */
public final class BlockCache {
    /** Raise it when the reader changes, so that no film keeps what an older one made of it. */
    private static final int READER = 3;

    private final Path folder;
    private final TextMatcher matcher;
    private final String known;

    /** The key holds all that the readings depend on, beside the reader. */
    public BlockCache(Path root, String key, TextMatcher matcher) {
        folder = root.resolve(
                Hashes.hex(key + " " + Resources.version() + " " + READER).substring(0, 32));
        this.matcher = matcher;
        known = Hashes.hex(matcher.identity());
    }

    /** With its texts matched again if other ones are known now. */
    public @Nullable FilmBlock get(int index) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file(index)))))) {
            boolean sameTexts = in.readUTF().equals(known);
            int clock = in.readInt();
            int[] values = new int[in.readUnsignedShort()];
            for (int i = 0; i < values.length; i++) {
                values[i] = in.readInt();
            }
            List<TextPicture> pictures = new ArrayList<>();
            List<List<Matched>> matched = new ArrayList<>();
            for (int left = in.readUnsignedByte(); left > 0; left--) {
                pictures.add(new TextPicture(in.readNBytes(in.readUnsignedShort()), in.readDouble(), in.readInt()));
                List<Matched> texts = new ArrayList<>();
                for (int more = in.readUnsignedByte(); more > 0; more--) {
                    texts.add(new Matched(in.readUTF(), in.readInt()));
                }
                matched.add(texts);
            }
            // Reading to the end checks the checksum.
            if (in.read() >= 0) {
                return null;
            }
            FilmBlock block = new FilmBlock(values, clock, pictures, matched);
            return sameTexts || pictures.isEmpty() ? block : put(index, block.matchedBy(matcher));
        } catch (IOException e) {
            return null;
        }
    }

    public FilmBlock put(int index, FilmBlock block) {
        try {
            Path draft = Files.createTempFile(Files.createDirectories(folder), "block", ".tmp");
            try {
                write(block, draft);
                Files.move(draft, file(index), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // A folder that is full or read-only must not stop an evaluation.
        }
        return block;
    }

    private void write(FilmBlock block, Path file) throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file))))) {
            out.writeUTF(known);
            out.writeInt(block.clock());
            out.writeShort(block.values().length);
            for (int value : block.values()) {
                out.writeInt(value);
            }
            out.writeByte(block.pictures().size());
            for (int i = 0; i < block.pictures().size(); i++) {
                TextPicture picture = block.pictures().get(i);
                out.writeShort(picture.ink().length);
                out.write(picture.ink());
                out.writeDouble(picture.blur());
                out.writeInt(picture.frames());
                out.writeByte(block.matched().get(i).size());
                for (Matched text : block.matched().get(i)) {
                    out.writeUTF(text.text());
                    out.writeInt(text.confidence());
                }
            }
        }
    }

    private Path file(int index) {
        return folder.resolve(index + ".gz");
    }
}
