package org.etcslog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.cli.internal.EtcslogCommand;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the public classes, commands and flags to docs/promised.txt, which may only grow. */
class PromisesTest {
    private static final Path ROOT = Path.of(System.getProperty("etcslog.root"));
    private static final Path LISTING = ROOT.resolve("docs/promised.txt");
    private static final List<String> MODULES = List.of("decoder", "analyzer", "reports", "archive", "samples", "cli");
    private static final Set<String> GENERATED = Set.of("equals", "hashCode", "toString", "values", "valueOf");

    private final Set<String> offered = new TreeSet<>();

    @Test
    void allThatWasPromisedIsThereAndNothingElseIsPublic() throws Exception {
        HelpTest.commands(EtcslogCommand.all()).forEach(this::list);
        for (String module : MODULES) {
            for (String name : classNames(module)) {
                list(Class.forName(
                        "org.etcslog." + module + "." + name, false, getClass().getClassLoader()));
            }
        }
        Set<String> promised = new TreeSet<>(Files.readAllLines(LISTING));
        if (Boolean.getBoolean("etcslog.promise")) {
            promised.addAll(offered);
            Files.writeString(LISTING, String.join("\n", promised) + "\n");
        }
        assertThat(promised.stream().filter(line -> !offered.contains(line)))
                .as("promised, so it must be put back")
                .isEmpty();
        assertThat(offered.stream().filter(line -> !promised.contains(line)))
                .as("newly public; hide it, or promise it by running this test with -Detcslog.promise=true")
                .isEmpty();
    }

    private static List<String> classNames(String module) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(module + "/src/main/java/org/etcslog/" + module))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals("internal") && !name.equals("package-info.java"))
                    .map(name -> name.replace(".java", ""))
                    .toList();
        }
    }

    private void list(CommandSpec command) {
        offered.add(command.qualifiedName());
        for (ArgSpec argument : command.args()) {
            List<String> names =
                    argument instanceof OptionSpec flag ? List.of(flag.names()) : List.of(argument.paramLabel());
            for (String name : names) {
                String line = command.qualifiedName() + " " + name;
                if (argument.type().isEnum()) {
                    Stream.of(argument.type().getEnumConstants())
                            .forEach(value ->
                                    offered.add(line + " " + value.toString().toLowerCase(Locale.ROOT)));
                } else {
                    offered.add(line + (argument.isOption() && argument.arity().min() > 0 ? " VALUE" : ""));
                }
            }
        }
    }

    /** A record's constructor is left out, since records may gain components. */
    private void list(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = type.getCanonicalName();
        offered.add(name + " is " + (type.isEnum() ? "an enum" : type.isInterface() ? "an interface" : "a class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(PromisesTest::brief)
                .filter(parent -> !parent.matches("Object|Record|Enum<.*"))
                .forEach(parent -> offered.add(name + " extends " + parent));
        for (Constructor<?> constructor : type.isRecord() ? new Constructor<?>[0] : type.getConstructors()) {
            offered.add(name + brief(constructor.getGenericParameterTypes()));
        }
        for (Field field : type.getFields()) {
            offered.add(name + "." + field.getName()
                    + (field.isEnumConstant() ? "" : ": " + brief(field.getGenericType())));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())
                    && !method.isSynthetic()
                    && !GENERATED.contains(method.getName())) {
                offered.add(name + "." + method.getName() + brief(method.getGenericParameterTypes()) + ": "
                        + (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                        + brief(method.getGenericReturnType())
                        + (method.getExceptionTypes().length == 0
                                ? ""
                                : " throws " + brief(method.getExceptionTypes())));
            }
        }
        Stream.of(type.getDeclaredClasses()).forEach(this::list);
    }

    private static String brief(Type[] types) {
        return Arrays.stream(types).map(PromisesTest::brief).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String brief(Type type) {
        return type.getTypeName().replaceAll("\\b(?:[a-z]+\\.)+", "").replace('$', '.');
    }
}
