package org.etcslog.analyzer;

import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.pack.RuleFiles;
import org.etcslog.common.Encodings;
import org.etcslog.common.yaml.YamlNode;

/** What a file of a user's rules is meant to hold, sound or not. */
public enum RuleFile {
    PACK,
    SHARED_CHECKS,
    CAUSES;

    /** The files that {@link Analyzer#withRules} would look at. */
    public static List<Path> find(List<Path> filesAndFolders) {
        return RuleFiles.in(filesAndFolders);
    }

    public static RuleFile of(Path file, Encodings encodings) {
        YamlNode root = YamlNode.read(file, encodings);
        return PackSet.isCatalogue(root) ? CAUSES : PackSet.isLibrary(root) ? SHARED_CHECKS : PACK;
    }
}
