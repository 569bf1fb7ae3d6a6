package org.etcslog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher in a small checkout, with scripts standing in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
    private static final String MAVEN = """
            echo build >>"$TOOLS/builds"
            echo "Maven's chatter"
            mkdir -p cli/target
            printf half >cli/target/etcslog.jar
            [ ! -f "$TOOLS/slow" ] || sleep 1
            [ ! -f "$TOOLS/broken" ] || exit 1
            printf whole >cli/target/etcslog.jar
            """;

    /** Prints the jar's content, whether it was given an archive, and the arguments, and ends with 3. */
    private static final String JAVA = """
            case "$*" in
              -version) echo "openjdk version \\"$(cat "$TOOLS/version")\\"" >&2; exit ;;
              *ClassArchive*)
                grep -q ^17 "$TOOLS/version" || { echo UnsupportedClassVersionError >&2; exit 1; }
                echo rehearsal >>"$TOOLS/rehearsals"
                mkdir -p "$(dirname "$4")"
                if [ -f "$TOOLS/no-cds" ]; then : >"$4"; else echo classes >"$4"; fi
                exit ;;
            esac
            while [ $# -gt 0 ] && [ "$1" != -jar ]; do
              case $1 in -XX:SharedArchiveFile=*) archive=${1#*=} ;; esac
              shift
            done
            printf '%s|' "$(cat "$2")" "${archive:+archive}"
            shift 2
            printf '%s|' "$@"
            exit 3
            """;

    @TempDir
    Path folder;

    private Path home;
    private Path tools;
    private Path source;

    @BeforeEach
    void checkOut() throws IOException {
        home = Files.createDirectories(folder.resolve("my checkout"));
        tools = Files.createDirectories(folder.resolve("tools"));
        Files.createDirectory(home.resolve("scripts"));
        for (String script : List.of("etcslog", "scripts/build-jar")) {
            Files.copy(
                    Path.of(System.getProperty("etcslog.root"), script),
                    home.resolve(script),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        source = Files.createDirectories(home.resolve("cli/src/main")).resolve("Main.java");
        for (Path file : List.of(source, home.resolve("pom.xml"), home.resolve("cli/pom.xml"))) {
            Files.writeString(file, "");
        }
        age(home);
        Files.writeString(tools.resolve("version"), "17.0.15");
        assertThat(Files.writeString(tools.resolve("mvn"), "#!/bin/sh\n" + MAVEN)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        assertThat(Files.writeString(tools.resolve("java"), "#!/bin/sh\n" + JAVA)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    @Test
    void buildsOnceAndPassesArgumentsAndExitCodeThroughASymlink() throws Exception {
        Path link = Files.createSymbolicLink(tools.resolve("link"), Path.of("../my checkout/etcslog"));
        Cli first = finish(start(link, "inspect", "a b", "*", ""));
        assertThat(first.out()).isEqualTo("whole|archive|inspect|a b|*||");
        assertThat(first.err()).contains("Maven's chatter");
        assertThat(first.exit()).isEqualTo(3);

        assertThat(finish(start(link, "cases"))).isEqualTo(new Cli(3, "whole|archive|cases|", ""));
        assertThat(calls("builds")).isOne();
        assertThat(calls("rehearsals")).isOne();
    }

    @Test
    void buildsAgainWhenASourceIsChangedOrDeleted() throws Exception {
        launch();
        age(home);
        Files.writeString(source, "changed");
        launch();
        assertThat(calls("builds")).isEqualTo(2);

        age(home);
        Files.delete(source);
        launch();
        assertThat(calls("builds")).isEqualTo(3);

        for (String data : List.of("rules/target/x.jar", "rules/packs/MY-1.yaml", "samples/scenarios/MY-1.yaml")) {
            age(home);
            Files.createDirectories(home.resolve(data).getParent());
            Files.writeString(home.resolve(data), "");
            launch();
        }
        assertThat(calls("builds")).isEqualTo(5);
    }

    @Test
    void launchesAtOnceShareOneBuild() throws Exception {
        Files.createFile(tools.resolve("slow"));
        List<Process> launches = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            launches.add(start(home.resolve("etcslog"), "cases"));
            Thread.sleep(100L * i);
        }
        for (Process launch : launches) {
            assertThat(finish(launch).out()).startsWith("whole|");
        }
        assertThat(calls("builds")).isOne();
    }

    @Test
    void aKilledOrFailedBuildLeavesNothingThatIsTrusted() throws Exception {
        Files.createFile(tools.resolve("broken"));
        Cli failed = launch();
        assertThat(failed.exit()).isEqualTo(2);
        assertThat(failed.err()).endsWith("error: the build failed; see above\n");
        assertThat(home.resolve("cli/target/etcslog.jar")).doesNotExist();

        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Files.writeString(home.resolve("target/launcher.lock"), ended.pid() + "\n");
        Files.writeString(home.resolve("cli/target/etcslog.jar"), "half");
        Files.delete(tools.resolve("broken"));
        assertThat(launch().out()).startsWith("whole|");
    }

    @Test
    void aDistributionRunsWithoutMavenAndWithoutAnArchiveThatCannotBeMade() throws Exception {
        Files.delete(home.resolve("pom.xml"));
        assertThat(launch().err()).startsWith("error: ").contains("lib/etcslog.jar is missing");

        unzip();
        Files.createFile(tools.resolve("no-cds"));
        assertThat(launch()).isEqualTo(new Cli(3, "released||cases|", ""));
        assertThat(launch()).isEqualTo(new Cli(3, "released||cases|", ""));
        assertThat(calls("builds")).isZero();
        assertThat(calls("rehearsals")).isOne();
    }

    @Test
    void refusesAnOldJava() throws Exception {
        Files.writeString(tools.resolve("version"), "1.8.0_402");
        Cli cli = launch();
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err().lines()).singleElement().asString().contains("older than Java 17");

        unzip();
        assertThat(launch().exit()).isEqualTo(2);
        assertThat(launch().err().lines()).singleElement().asString().contains("older than Java 17");
    }

    @Test
    void aPackageUsesItsOwnRuntime() throws Exception {
        unzip();
        Path own = Files.createDirectories(home.resolve("runtime/bin")).resolve("java");
        Files.move(tools.resolve("java"), own);

        assertThat(launch().out()).isEqualTo("released|archive|cases|");
    }

    private void unzip() throws IOException {
        Files.deleteIfExists(home.resolve("pom.xml"));
        Files.writeString(Files.createDirectory(home.resolve("lib")).resolve("etcslog.jar"), "released");
    }

    private static void age(Path tree) throws IOException {
        FileTime yesterday = FileTime.from(Instant.now().minusSeconds(86_400));
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, yesterday);
            }
        }
    }

    private int calls(String name) throws IOException {
        Path log = tools.resolve(name);
        return Files.exists(log) ? Files.readAllLines(log).size() : 0;
    }

    private Cli launch() throws Exception {
        return finish(start(home.resolve("etcslog"), "cases"));
    }

    private Process start(Path launcher, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("JAVA_HOME");
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("TOOLS", tools.toString());
        builder.environment().put("PATH", tools + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static Cli finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, err);
    }
}
