package org.etcslog.cli;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.TestCase;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final Pattern TESTS = Pattern.compile(".*(/test(-classes)?/org/|-tests.jar).*");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.matches(TESTS))
            .importPackages("org.etcslog");

    @Test
    void dataFlowsOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("decoder")
                .definedBy("org.etcslog.decoder..")
                .layer("analyzer")
                .definedBy("org.etcslog.analyzer..")
                .layer("reports")
                .definedBy("org.etcslog.reports..")
                .layer("archive")
                .definedBy("org.etcslog.archive..")
                .layer("samples")
                .definedBy("org.etcslog.samples..")
                .layer("cli")
                .definedBy("org.etcslog.cli..")
                .whereLayer("decoder")
                .mayNotAccessAnyLayer()
                .whereLayer("analyzer")
                .mayOnlyAccessLayers("decoder")
                .whereLayer("samples")
                .mayOnlyAccessLayers("decoder")
                .whereLayer("reports")
                .mayOnlyAccessLayers("analyzer", "decoder")
                .whereLayer("archive")
                .mayOnlyAccessLayers("reports", "analyzer", "decoder")
                .check(CLASSES);
    }

    @Test
    void internalPackagesHaveNoCycles() {
        slices().matching("org.etcslog.(*).internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    /** A library's type in a signature would promise that library for good. */
    @Test
    void thePublicApiShowsOnlyItsOwnTypesAndJavas() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            if (isPromised(type)) {
                type.getAllClassesSelfIsAssignableTo().stream()
                        .filter(parent -> !isPromised(parent))
                        .forEach(parent -> leaks.add(type.getName() + " extends " + parent.getName()));
                type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                        .filter(member ->
                                !member.getAllInvolvedRawTypes().stream().allMatch(ArchitectureTest::isPromised))
                        .forEach(member -> leaks.add(member.getFullName()));
            }
        }
        assertThat(leaks).isEmpty();
    }

    private static boolean isPromised(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith("org.etcslog")
                ? !name.contains(".internal") && type.getModifiers().contains(JavaModifier.PUBLIC)
                : name.startsWith("java.");
    }

    @Test
    void noClassKnowsATestCaseByName() throws IOException {
        List<String> ids = Analyzer.builtIn().cases().stream().map(TestCase::id).toList();
        List<Path> knowing = new ArrayList<>();
        for (String module : List.of("decoder", "analyzer", "reports", "archive", "samples")) {
            try (Stream<Path> files =
                    Files.walk(Path.of(System.getProperty("etcslog.root"), module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String code = Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "");
                    ids.stream().filter(id -> code.contains('"' + id + '"')).forEach(id -> knowing.add(file));
                }
            }
        }

        assertThat(knowing).isEmpty();
    }
}
