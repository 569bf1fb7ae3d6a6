package org.etcslog.analyzer.internal.pack;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.etcslog.common.Folders;
import org.etcslog.common.Resources;
import org.etcslog.decoder.InputException;

/** The YAML files of the rules module, and of a user's folder. */
public final class RuleFiles {
    private static final String ROOT = "org/etcslog/rules/";

    /** The one jar of the command line has tens of thousands of entries, so it is gone through once. */
    private static final Map<String, List<String>> IN_JAR = new ConcurrentHashMap<>();

    private RuleFiles() {}

    /** The names of the built-in files in a folder such as {@code packs}, without ".yaml", sorted. */
    public static List<String> builtIn(String folder) {
        URL url = RuleFiles.class.getClassLoader().getResource(ROOT + folder + "/");
        try {
            if (url == null) {
                return List.of();
            }
            if (url.openConnection() instanceof JarURLConnection connection) {
                JarFile jar = connection.getJarFile();
                List<String> rules = IN_JAR.computeIfAbsent(
                        jar.getName(),
                        unlisted -> jar.stream()
                                .map(JarEntry::getName)
                                .filter(name -> name.startsWith(ROOT))
                                .toList());
                String prefix = ROOT + folder + "/";
                return names(rules.stream()
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length())));
            }
            return names(Folders.list(Path.of(url.toURI())).stream()
                    .map(file -> file.getFileName().toString()));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the built-in rules cannot be listed", e);
        }
    }

    private static List<String> names(Stream<String> files) {
        return files.filter(name -> name.endsWith(".yaml"))
                .map(name -> name.substring(0, name.length() - ".yaml".length()))
                .sorted()
                .toList();
    }

    public static String text(String folder, String name) {
        return Resources.text(RuleFiles.class, "/" + ROOT + folder + "/" + name + ".yaml");
    }

    /** The files named, and the YAML files in and below the folders named, sorted. */
    public static List<Path> in(List<Path> paths) {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw InputException.of(
                        path.toString(), "no such file or folder", "name your packs, or the folder that holds them");
            }
            List<Path> found = Files.isDirectory(path) ? below(path) : List.of(path);
            if (found.isEmpty()) {
                throw InputException.of(
                        path.toString(), "this folder holds no .yaml file", "name the folder that holds your packs");
            }
            files.addAll(found);
        }
        return files.stream().distinct().toList();
    }

    private static List<Path> below(Path folder) {
        return Uncheck.get(() -> Folders.files(folder).stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml"))
                .toList());
    }
}
