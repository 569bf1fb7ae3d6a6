package org.etcslog.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.etcslog.cli.Cli;
import org.etcslog.common.Folders;
import org.etcslog.common.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's commands, compares what it shows of their output, and follows the manual's links. */
class ReadmeTest {
    private static final Path ROOT = Path.of(System.getProperty("etcslog.root"));
    private static final Pattern CALL =
            Pattern.compile("(?m)^(?:\\$ )?\\./etcslog (.*)\\n((?:(?!\\$ |```|mvn ).*\\n)*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");
    private static final Set<String> NEW_FOLDERS = Set.of("protocols", "test-day", "runs");

    @TempDir
    Path folder;

    @Test
    void itsCommandsWorkAndPrintWhatItShows() throws IOException {
        List<MatchResult> calls =
                CALL.matcher(text(ROOT.resolve("README.md"))).results().toList();

        for (MatchResult call : calls) {
            Cli cli = Cli.run(
                    WORD.matcher(call.group(1)).results().map(this::argument).toArray());

            assertThat(cli.exit())
                    .as("%s%n%s", call.group(1), cli)
                    .isEqualTo(call.group(2).startsWith("nok") ? 1 : 0);
            call.group(2).lines().forEach(line -> assertThat(cli.out()).containsSubsequence(line.split("…")));
        }
        assertThat(calls).hasSizeGreaterThanOrEqualTo(10);
        assertThat(folder.resolve("protocols/index.html")).content().contains("ESC-DE-03-B3-L1LS_04b_", "PLK-3.9.1_");
    }

    @Test
    void everyLinkLeadsToAFileAndHeadingAndTheReadmeListsEveryPage() throws IOException {
        List<String> broken = new ArrayList<>();
        List<Path> manual = Folders.list(ROOT.resolve("docs"), ".md");
        for (Path page : Lists.concat(Folders.list(ROOT, ".md"), manual)) {
            if (text(page).contains("../shared")) {
                broken.add(ROOT.relativize(page) + " names a folder outside the project");
            }
            for (MatchResult link : LINK.matcher(text(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(ROOT.relativize(page) + " " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
        assertThat(text(ROOT.resolve("README.md")))
                .contains(manual.stream()
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    private Object argument(MatchResult word) {
        String text = word.group(1) == null ? word.group() : word.group(1);
        return NEW_FOLDERS.contains(text)
                ? folder.resolve(text)
                : text.startsWith("samples/") ? ROOT.resolve(text) : text;
    }

    private static List<String> anchors(Path page) throws IOException {
        return text(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("[^\\p{L}\\d _-]", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-'))
                .toList();
    }

    private static String text(Path page) throws IOException {
        return Files.readString(page).replace("\r", "");
    }
}
