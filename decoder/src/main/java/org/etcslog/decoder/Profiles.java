package org.etcslog.decoder;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.etcslog.common.Encodings;
import org.etcslog.common.TextFiles;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.internal.rbc.Profile;

/** Format profiles, which describe an RBC log in YAML. {@link DecodeOptions#withProfiles} puts them to use. */
public final class Profiles {
    private static final Pattern KEY = Pattern.compile("(?m)^(?:\\{? *\"profile\"|profile) *:");

    private Profiles() {}

    /** Whether the file is meant as a profile, sound or not: it has the key {@code profile}. */
    public static boolean isProfile(Path file) {
        try {
            return YamlNode.skim(file).map().containsKey("profile");
        } catch (InputException e) {
            return mentionsKey(file);
        }
    }

    /**
     * Verifies a profile against its sample lines, and gives their number.
     *
     * @throws InputException with the line and a caret, for the first fault
     */
    public static int check(Path file, Encodings encodings) {
        return Profile.load(file, encodings).sampleCount();
    }

    private static boolean mentionsKey(Path file) {
        try {
            return KEY.matcher(TextFiles.skim(file)).find();
        } catch (InputException e) {
            return false;
        }
    }
}
