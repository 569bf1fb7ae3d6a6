package org.etcslog.samples.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Encoder;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Meanings;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset027;
import org.etcslog.samples.LineOption;
import org.etcslog.samples.internal.play.Item;
import org.etcslog.samples.internal.play.State;
import org.etcslog.samples.internal.play.StoryLog;
import org.etcslog.samples.internal.story.Start;

/** Writes SUBSET-027 records in one layout, and leaves out what that layout cannot record. */
public final class Recorder {
    private static final int VERSION_2 = 32;
    private static final int NONE = 1023;
    private static final int PROPRIETARY = 255;
    private static final String DRIVER = "00000001";
    private static final Map<Kind, String> LABELLED = Map.of(
            Kind.DRIVER_ACTION, "M_DRIVERACTIONS",
            Kind.ONBOARD_EVENT, "M_EVENTS",
            Kind.DMI_SYMBOLS, "DMI_SYMB_STATUS",
            Kind.DMI_STATUS, "SYSTEM_STATUS_MESSAGE");

    private final Schema schema;
    private final Layout header;
    private final Map<String, Layout> byKind = new HashMap<>();
    private final TelegramWriter telegrams;
    private final OutputStream out;
    private final List<Form> records = new ArrayList<>();

    Recorder(String layout, TelegramWriter telegrams, OutputStream out) {
        this.schema = Subset027.schema(layout);
        this.header = schema.layout(Section.HEADER);
        this.telegrams = telegrams;
        this.out = out;
        // Plain texts have the higher number, and so take the place of fixed texts.
        schema.layouts(Section.RECORD).forEach(record -> byKind.put(record.tag(), record));
    }

    /** The layouts of recorders that can run on a line, and go with the DMI. */
    public static List<String> layouts(Start line) {
        return Subset027.dictionary().schemas().stream()
                .map(Schema::version)
                .filter(layout ->
                        (line.version() < VERSION_2 && !line.has(LineOption.HIDDEN_SPEEDS)) || !baseline2(layout))
                .toList();
    }

    void write(StoryLog log, Instant start) throws IOException {
        for (StoryLog.Recorded recorded : log.records()) {
            records.clear();
            add(recorded.item());
            for (Form record : records) {
                header(
                        new Form(record.draft(), header),
                        start.plusMillis(recorded.time()).atOffset(ZoneOffset.UTC),
                        recorded.state());
                out.write(Encoder.record(schema, telegrams.language(), record.draft()));
            }
        }
    }

    private static boolean baseline2(String layout) {
        return layout.startsWith("2.");
    }

    private void header(Form record, OffsetDateTime time, State state) {
        record.set("YEAR", Math.floorMod(time.getYear(), 100))
                .set("MONTH", time.getMonthValue())
                .set("DAY", time.getDayOfMonth())
                .set("HOUR", time.getHour())
                .set("MINUTES", time.getMinute())
                .set("SECONDS", time.getSecond())
                .set("TTS", time.getNano() / 50_000_000)
                .offer("NID_ENGINE", StoryLog.ENGINE)
                .offer("NID_OPERATIONAL", TelegramWriter.TRAIN_NUMBER)
                .offer("M_VERSION", telegrams.line().version())
                .offer("Q_LRBG", state.lrbg() == null ? 0 : 1)
                .set("M_LEVEL", Form.code(schema, "M_LEVEL", state.level()))
                .set("M_MODE", Form.code(schema, "M_MODE", state.mode()));
        telegrams.position(record, state, record.has("NID_SOLR") ? "SOLR" : "LRBG");
        if (baseline2(schema.version())) {
            record.set("V_TRAIN", Packets.speed(state.kmh()));
        } else {
            record.set("V_TRAIN", state.kmh() == 0 ? NONE : Math.round(state.kmh()));
        }
        int characters = schema.variable("DRIVER_ID").bits() / Byte.SIZE;
        if (characters < DRIVER.length()) {
            record.set("DRIVER_ID", 1);
        } else {
            record.draft().text("DRIVER_ID", DRIVER, characters);
        }
    }

    private void add(Item item) {
        if (item instanceof Item.General) {
            record(Kind.GENERAL, form -> {});
        } else if (item instanceof Item.TrainData) {
            record(Kind.TRAIN_DATA, form -> telegrams.trainData(form).offer("M_BRAKE_PERCENTAGE", 135));
        } else if (item instanceof Item.Proprietary) {
            records.add(new Form(Draft.of(PROPRIETARY).data("110100101".repeat(6)), header));
        } else if (item instanceof Item.Brake brake) {
            record(
                    brake.emergency() ? Kind.EMERGENCY_BRAKE : Kind.SERVICE_BRAKE,
                    form -> form.set("M_BRAKE_COMMAND_STATE", brake.on() ? 1 : 0));
        } else if (item instanceof Item.Telegram telegram) {
            record(Kind.BALISE, form -> form.draft().add(telegrams.balise(telegram)));
        } else if (item instanceof Item.Received received) {
            radio(Kind.RADIO_TO_TRAIN, received.rbc(), telegrams.toTrain(received.message()));
        } else if (item instanceof Item.Sent sent) {
            radio(Kind.RADIO_TO_TRACK, sent.rbc(), telegrams.toTrack(sent.message(), StoryLog.ENGINE));
        } else if (item instanceof Item.Labels labels) {
            labelled(labels);
        } else if (item instanceof Item.Failure failure) {
            record(
                    failure.kind(),
                    form -> form.set("NID_C", telegrams.line().country())
                            .offer("NID_RBC", failure.subject())
                            .offer("NID_BG", failure.subject())
                            .offer("NID_ERRORBG", failure.subject())
                            .set("M_ERROR", failure.code()));
        } else if (item instanceof Item.Text text) {
            record(
                    text.shown() ? Kind.TEXT_START : Kind.TEXT_STOP,
                    form -> form.offer("Q_TEXTCONFIRM", text.ack() ? 1 : 0)
                            .draft()
                            .text(text.words()));
        } else if (item instanceof Item.Speeds speeds) {
            SpeedRecords.write(speeds, this::record);
        }
    }

    private void radio(Kind kind, int rbc, Draft message) {
        record(
                kind,
                form -> form.offer("NID_C", telegrams.line().country())
                        .offer("NID_RBC", rbc)
                        .draft()
                        .add(message));
    }

    private void labelled(Item.Labels item) {
        if (!byKind.containsKey(item.kind().id())) {
            return;
        }
        String name = Objects.requireNonNull(LABELLED.get(item.kind()));
        Meanings meanings = schema.variable(name).meanings();
        long[] codes = item.labels().stream()
                .flatMapToLong(label -> meanings.find(label).stream())
                .toArray();
        if (!meanings.flags().isEmpty()) {
            BigInteger set = Arrays.stream(codes)
                    .mapToObj(bit -> BigInteger.ZERO.setBit((int) bit - 1))
                    .reduce(BigInteger.ZERO, BigInteger::or);
            record(item.kind(), form -> form.draft().set(name, set));
        } else if (codes.length > 0) {
            record(item.kind(), form -> form.set(name, codes));
        }
    }

    private void record(Kind kind, Consumer<Form> fill) {
        Layout layout = byKind.get(kind.id());
        if (layout != null) {
            Form form = Form.of(layout);
            fill.accept(form);
            records.add(form);
        }
    }
}
