package dev.rampline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The libraries' public surface is a promise, so every change to it must show in a diff. */
class PublicApiTest {
  private static final Path RESOURCES = Path.of("src", "test", "resources");
  private static final Pattern DISCLAIMER = Pattern.compile("Not[\\s*]+API");
  private static final Pattern DISCLAIMED_METHOD =
      Pattern.compile(DISCLAIMER + "[^/]*/\\s*public [^(={]*?(\\w+)\\(([^)]*)\\)");
  private static final Pattern DECLARATIONS = Pattern.compile("\\.model\\.(kinds|quantities)\\.");
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  @Test
  void theApiIsExactlyWhatIsListed() throws IOException, ClassNotFoundException {
    List<String> api = api();
    Files.write(Path.of("target", "public-api.txt"), api);

    assertThat(api)
        .as("the API as it is now, which is also in app/target/public-api.txt")
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(RESOURCES.resolve("public-api.txt")));
  }

  /** A release's list is never edited. */
  @Test
  void everyReleasedMemberIsStillThere() throws IOException, ClassNotFoundException {
    List<String> api = api();
    try (Stream<Path> folders = Files.list(RESOURCES.resolve("releases"))) {
      List<Path> releases = folders.toList();
      assertThat(releases).isNotEmpty();
      for (Path release : releases) {
        assertThat(api)
            .as("the API, against that of %s", release.getFileName())
            .containsAll(Files.readAllLines(release.resolve("public-api.txt")));
      }
    }
  }

  private static List<String> api() throws IOException, ClassNotFoundException {
    List<String> found = new ArrayList<>();
    for (String module : List.of("solver", "schemas", "streams")) {
      Path root = Path.of("..", module, "src", "main", "java");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(PublicApiTest::isApi).toList()) {
          String name =
              root.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
          describe(Class.forName(name), disclaimedMethods(file), found);
        }
      }
    }
    return found.stream().sorted().toList();
  }

  private static boolean isApi(Path file) {
    String name = file.getFileName().toString();
    return name.endsWith(".java")
        && !name.equals("package-info.java")
        && !file.getParent().endsWith("internal")
        && !disclaims(file)
        && !disclaims(file.resolveSibling("package-info.java"));
  }

  /** Looks only at what comes before the type, so that a member's disclaimer hides no more. */
  private static boolean disclaims(Path file) {
    try {
      String head = Files.exists(file) ? Files.readString(file).split("(?m)^public ", 2)[0] : "";
      return DISCLAIMER.matcher(head).find();
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** Each as its name and number of parameters. */
  private static Set<String> disclaimedMethods(Path file) throws IOException {
    return DISCLAIMED_METHOD
        .matcher(Files.readString(file))
        .results()
        .map(
            method ->
                method.group(1)
                    + (method.group(2).isBlank()
                        ? 0
                        : method.group(2).replaceAll("<[^>]*>", "").split(",", -1).length))
        .collect(Collectors.toSet());
  }

  private static void describe(Class<?> type, Set<String> disclaimed, List<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String name = type.getName().replace("dev.rampline.", "");
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers())) {
        lines.add(name + "." + field.getName() + ": " + simple(field.getGenericType()));
      }
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      if (!namesADeclaration(constructor)) {
        lines.add(name + parameters(constructor));
      }
    }
    Arrays.stream(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
        .filter(method -> !OF_EVERY_OBJECT.contains(method.getName()))
        .filter(method -> !namesADeclaration(method))
        .filter(method -> !disclaimed.contains(method.getName() + method.getParameterCount()))
        .forEach(
            method ->
                lines.add(
                    name
                        + "."
                        + method.getName()
                        + parameters(method)
                        + ": "
                        + simple(method.getGenericReturnType())));
    for (Class<?> nested : type.getDeclaredClasses()) {
      describe(nested, disclaimed, lines);
    }
  }

  /** A record must make its components public, also those that are there so that it can grow. */
  private static boolean namesADeclaration(Executable member) {
    return DECLARATIONS.matcher(member.toGenericString()).find();
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
        .map(PublicApiTest::simple)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String simple(Type type) {
    return type.getTypeName().replaceAll("\\b[a-z]+\\.", "");
  }
}
