package org.etcslog.dmi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The symbols that are drawn and read, by their codes in chapter 13. */
public enum Symbol {
    LE01(Topic.LEVEL),
    LE02(Topic.LEVEL),
    LE03(Topic.LEVEL),
    LE04(Topic.LEVEL),
    LE05(Topic.LEVEL),
    LE06(Topic.ANNOUNCEMENT),
    LE07(Topic.ANNOUNCEMENT),
    LE08(Topic.ANNOUNCEMENT),
    LE09(Topic.ANNOUNCEMENT),
    LE10(Topic.ANNOUNCEMENT),
    LE11(Topic.ANNOUNCEMENT),
    LE12(Topic.ANNOUNCEMENT),
    LE13(Topic.ANNOUNCEMENT),
    LE14(Topic.ANNOUNCEMENT),
    LE15(Topic.ANNOUNCEMENT),
    MO01(Topic.MODE),
    MO02(Topic.REQUEST),
    MO03(Topic.OVERRIDE),
    MO04(Topic.MODE),
    MO05(Topic.REQUEST),
    MO06(Topic.MODE),
    MO07(Topic.MODE),
    MO08(Topic.REQUEST),
    MO09(Topic.MODE),
    MO10(Topic.REQUEST),
    MO11(Topic.MODE),
    MO12(Topic.MODE),
    MO13(Topic.MODE),
    MO14(Topic.MODE),
    MO15(Topic.REQUEST),
    MO16(Topic.MODE),
    MO17(Topic.REQUEST),
    MO18(Topic.MODE),
    MO19(Topic.MODE),
    MO20(Topic.REQUEST),
    MO21(Topic.MODE),
    MO22(Topic.REQUEST),
    ST01(Topic.BRAKE),
    ST03(Topic.RADIO),
    ST04(Topic.RADIO),
    ST06(Topic.REVERSING),
    LS01(Topic.LSSMA);

    private final Topic topic;

    Symbol(Topic topic) {
        this.topic = topic;
    }

    public static Optional<Symbol> of(String code) {
        return Arrays.stream(values())
                .filter(symbol -> symbol.name().equals(code))
                .findFirst();
    }

    public Topic topic() {
        return topic;
    }

    /** Whether it is yellow, and asks the driver to acknowledge. */
    public boolean awaitsAcknowledgement() {
        return topic == Topic.REQUEST || List.of(LE07, LE09, LE11, LE13, LE15).contains(this);
    }
}
