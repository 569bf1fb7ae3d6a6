package org.etcslog.samples.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.samples.LineOption;
import org.etcslog.samples.internal.story.Start;

/** The train's categories, and the speed profile's speeds for categories (SUBSET-026 3.11.3), in both baselines. */
final class Categories {
    /** Each with its NC_DIFF in version 1, and from version 2 on its NC_CDDIFF or NC_DIFF. */
    private enum Category {
        CANT_80(1, 0),
        CANT_130(3, 2),
        CANT_150(4, 3),
        CANT_165(5, 4),
        FREIGHT_P(9, 0),
        FREIGHT_G(10, 1),
        PASSENGER(11, 2);

        final int version1;
        final int version2;

        Category(int version1, int version2) {
            this.version1 = version1;
            this.version2 = version2;
        }

        boolean cant() {
            return compareTo(FREIGHT_P) < 0;
        }
    }

    private record Specific(Category category, double kmh) {}

    private static final int BESIDE_THE_CANT_SPEED = 2;

    private final List<Category> train = new ArrayList<>();
    private final List<Specific> speeds = new ArrayList<>();
    private double basic;

    Categories(Start line) {
        basic = line.lineSpeed();
        Double freight = line.train().freightSpeed();
        if (freight != null) {
            train.addAll(List.of(Category.CANT_80, Category.FREIGHT_P));
            speeds.add(new Specific(Category.FREIGHT_P, freight));
        } else if (line.has(LineOption.TRAIN_CATEGORIES)) {
            train.addAll(List.of(Category.CANT_150, Category.PASSENGER));
            basic = line.lineSpeed() * 0.75;
            speeds.add(new Specific(Category.CANT_130, line.lineSpeed() * 0.9));
            speeds.add(new Specific(Category.CANT_150, line.lineSpeed()));
        }
        if (line.has(LineOption.TRAIN_CATEGORIES)) {
            speeds.add(new Specific(Category.CANT_165, line.lineSpeed() + 20));
            speeds.add(new Specific(Category.FREIGHT_G, line.lineSpeed() / 2));
        }
    }

    /** Into packet 11 or the recorder's train data. */
    void writeTrain(Form form) {
        boolean version2 = form.has("NC_CDTRAIN");
        long bits = 0;
        for (Category category : train) {
            if (version2 && category.cant()) {
                form.set("NC_CDTRAIN", category.version2);
            } else {
                bits |= 1L << (version2 ? category.version2 : category.version1);
            }
        }
        form.set("NC_TRAIN", bits);
    }

    /** Into packet 27: one section, and the end of the profile. */
    void writeProfile(Form packet) {
        packet.set("V_STATIC", Packets.speed(basic), 127).set("N_ITER", speeds.size(), 1, 0);
        for (Specific specific : speeds) {
            Category category = specific.category();
            if (packet.has("Q_DIFF")) {
                packet.set("Q_DIFF", category.cant() ? 0 : BESIDE_THE_CANT_SPEED)
                        .set(category.cant() ? "NC_CDDIFF" : "NC_DIFF", category.version2);
            } else {
                packet.set("NC_DIFF", category.version1);
            }
            packet.set("V_DIFF", Packets.speed(specific.kmh()));
        }
    }
}
