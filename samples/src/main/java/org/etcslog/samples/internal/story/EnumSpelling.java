package org.etcslog.samples.internal.story;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.etcslog.common.yaml.YamlNode;

/** How stories spell the constants of an enum. */
public final class EnumSpelling {
    private EnumSpelling() {}

    /** {@code ACK_OS} is {@code ack-os}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E read(YamlNode node, String what, E[] constants) {
        List<String> words = Arrays.stream(constants).map(EnumSpelling::of).toList();
        return constants[words.indexOf(node.oneOf(what, words))];
    }

    /** For levels and modes, which keep their capitals. */
    static <E extends Enum<E>> E named(YamlNode node, String what, List<E> constants) {
        List<String> names = constants.stream().map(Enum::name).toList();
        return constants.get(names.indexOf(node.oneOf(what, names)));
    }
}
