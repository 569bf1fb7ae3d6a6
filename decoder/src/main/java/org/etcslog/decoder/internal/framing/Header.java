package org.etcslog.decoder.internal.framing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.etcslog.decoder.layout.Node;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** Where the declarations put the fields of one layout's header, and what those fields say about a record. */
final class Header {
    /** No layout has a shorter header. */
    static final int SHORTEST = 27;

    /** No layout has a longer header. */
    static final int LONGEST = 70;

    /** A field; {@code moves} if it comes after the optional second position block. */
    private record Place(Variable variable, int offset, boolean moves) {}

    private static final BitSet SYSTEM_VERSIONS = systemVersions();

    final Schema schema;
    final HeaderLead lead;

    private final List<Place> places = new ArrayList<>();
    private final List<Place> checked = new ArrayList<>();
    private final int bits;
    private final int switchAt;
    private final int switchBits;
    private final long switchValue;
    private final int optionalBits;
    private final int speedAt;
    private final int speedBits;
    private final int driverAt;
    private final int driverBits;
    private final int vehicleAt;
    private final int vehicleBits;
    private final int versionAt;
    private final boolean hasEngine;

    Header(Schema schema) {
        this.schema = schema;
        int offset = 0;
        Node.If optional = null;
        for (Node node : schema.layout(Section.HEADER).body()) {
            if (node instanceof Node.If block) {
                optional = block;
            } else {
                places.add(new Place(variable(node), offset, optional != null));
                offset += variable(node).bits();
            }
        }
        bits = offset;
        lead = new HeaderLead(place("L_MESSAGE").variable.bits());
        Place selector =
                place(optional == null ? "NID_MESSAGE" : optional.variable().name());
        switchAt = selector.offset;
        switchBits = selector.variable.bits();
        switchValue = optional == null ? -1 : optional.values().iterator().next();
        optionalBits = optional == null ? 0 : width(optional.then());
        speedAt = place("V_TRAIN").offset;
        speedBits = place("V_TRAIN").variable.bits();
        driverAt = place("DRIVER_ID").offset;
        driverBits = place("DRIVER_ID").variable.bits();
        // NID_ENGINE, or what the oldest layouts have in its place.
        Place vehicle = places.get(places.indexOf(place("DRIVER_ID")) + 1);
        vehicleAt = vehicle.offset;
        vehicleBits = vehicle.variable.bits();
        hasEngine = find("NID_ENGINE") != null;
        Place version = find("M_VERSION");
        versionAt = version == null ? -1 : version.offset;
        for (Place place : places.subList(places.indexOf(place("Q_SCALE")), places.size())) {
            // A recorder may run under a system version that is newer than its layout.
            if (place.variable.bits() <= speedBits && place.offset != versionAt) {
                checked.add(place);
            }
        }
    }

    private static BitSet systemVersions() {
        BitSet versions = new BitSet();
        for (Schema language : Subset026.dictionary().schemas()) {
            versions.set(Subset026.mVersion(language));
        }
        return versions;
    }

    private static Variable variable(Node node) {
        return node instanceof Node.Length length ? length.variable() : ((Node.Value) node).variable();
    }

    private static int width(List<Node> nodes) {
        int width = 0;
        for (Node node : nodes) {
            width += variable(node).bits();
        }
        return width;
    }

    private Place place(String name) {
        return Objects.requireNonNull(find(name), name);
    }

    private @Nullable Place find(String name) {
        for (Place place : places) {
            if (place.variable.name().equals(name)) {
                return place;
            }
        }
        return null;
    }

    /** Whether the other layout puts the same fields in the same places. */
    boolean sameAs(Header other) {
        return bits == other.bits && driverAt == other.driverAt && vehicleAt == other.vehicleAt;
    }

    boolean hasEngine() {
        return hasEngine;
    }

    Variable speedVariable() {
        return place("V_TRAIN").variable;
    }

    /** The length of the shortest record. */
    int minLength() {
        return (bits + 7) >> 3;
    }

    /** The bits of this record's header. */
    int bits(byte[] bytes, int start) {
        return bits + shift(bytes, start);
    }

    private int shift(byte[] bytes, int start) {
        return optionalBits != 0 && BigEndian.bits(bytes, start, switchAt, switchBits) == switchValue
                ? optionalBits
                : 0;
    }

    /** Vehicle, system version, level and mode as one number, which seldom changes. */
    long state(byte[] bytes, int start) {
        return BigEndian.bits(bytes, start, vehicleAt + shift(bytes, start), bits - vehicleAt);
    }

    long vehicle(long state) {
        return state >>> (bits - vehicleAt - vehicleBits);
    }

    int speed(byte[] bytes, int start) {
        return (int) BigEndian.bits(bytes, start, speedAt + shift(bytes, start), speedBits);
    }

    /** A hash of driver and vehicle, or 0 if their bits are all alike and so could be fill. */
    long identity(byte[] bytes, int start) {
        int shift = shift(bytes, start);
        int end = vehicleAt + vehicleBits;
        long hash = 0;
        int ones = 0;
        for (int at = driverAt; at < end; at += BigEndian.MAX_BITS) {
            long part = BigEndian.bits(bytes, start, at + shift, Math.min(BigEndian.MAX_BITS, end - at));
            hash = Long.rotateLeft((hash ^ part) * 0x9E3779B97F4A7C15L, 29);
            ones += Long.bitCount(part);
        }
        return ones == 0 || ones == end - driverAt ? 0 : hash | 1;
    }

    /** M_VERSION, or -1 in a layout without it. */
    int systemVersion(byte[] bytes, int start) {
        return versionAt < 0 ? -1 : (int) BigEndian.bits(bytes, start, versionAt + shift(bytes, start), 7);
    }

    /** The first variable after the time block that has a spare value. */
    @Nullable
    Variable spare(byte[] bytes, int start) {
        if (versionAt >= 0 && !SYSTEM_VERSIONS.get(systemVersion(bytes, start))) {
            return place("M_VERSION").variable;
        }
        int shift = shift(bytes, start);
        for (int i = checked.size() - 1; i >= 0; i--) {
            Place place = checked.get(i);
            long value = BigEndian.bits(bytes, start, place.offset + (place.moves ? shift : 0), place.variable.bits());
            if (place.variable.meanings().isSpare(value)) {
                return place.variable;
            }
        }
        return null;
    }

    /** How many characters of DRIVER_ID are printable, or -1 if it holds a control character. 0 if it is a number. */
    int driverCharacters(byte[] bytes, int start) {
        int shift = shift(bytes, start);
        int printable = 0;
        for (int at = driverAt; driverBits > Integer.SIZE && at < driverAt + driverBits; at += Byte.SIZE) {
            int character = (int) BigEndian.bits(bytes, start, at + shift, Byte.SIZE);
            if (character != 0 && (character & 0x7F) < ' ') {
                return -1;
            }
            printable += character >= ' ' && character < 0x7F ? 1 : 0;
        }
        return printable;
    }

    /** Whether nothing after the time block speaks against a header. */
    boolean wellFormed(byte[] bytes, int start) {
        return spare(bytes, start) == null && driverCharacters(bytes, start) >= 0;
    }

    boolean declares(int number) {
        return schema.declares(Section.RECORD, number);
    }
}
