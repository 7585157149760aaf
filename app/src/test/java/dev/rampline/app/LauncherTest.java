package dev.rampline.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.command.Exit;
import dev.rampline.app.testing.Child;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Both launchers, in a small checkout. Its Maven only lays out the start script and notes that it
 * ran, and the classes come through RAMPLINE_CLASSPATH; .ci/try-archive tries a real build.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      case $* in *--version*) echo "Apache Maven ${VERSION:-3.9.9}"; exit ;; esac
      [ -z "${BROKEN:-}" ] || { printf '\\033[0m[ERROR] cannot find symbol\\n'; exit 1; }
      echo built >>builds
      mkdir -p app/target && cp -R app/src/main/dist app/target/unpacked
      """;

  @TempDir private Path folder;
  private Path checkout;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String file :
        List.of("rampline", "app/src/main/dist/bin/rampline", "app/src/main/dist/lib/java.sh")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.copy(Path.of("..", file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    for (String file : List.of("pom.xml", ".mvn/jvm.config", "app/pom.xml", "app/src/main/A.txt")) {
      write(checkout.resolve(file), "");
    }
    Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("rampline"));
    script("tools/mvn", MAVEN);
    environment.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("RAMPLINE_CLASSPATH", Child.CLASSPATH);
  }

  @Test
  void buildsOnceForTwoAtOnceAndRunsThroughALinkInAnyLocale() throws IOException {
    environment.put("LC_ALL", "C");
    environment.put("JAVA_OPTS", "-Xmx256m -XX:+UseG1GC");
    Process first = start("--version");
    Process second = start("solve \"$(printf 'S\\303\\274d 1')\"");

    assertThat(finish(first).out()).matches("Rampline \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(finish(second)).matches(run -> run.exit() == Exit.BAD_INPUT);
    assertThat(builds()).isEqualTo(1);
    assertThat(finish(start("solve \"$(printf 'S\\303\\274d 1')\"")).err())
        .startsWith("\"Süd 1\" is neither a file");
  }

  @Test
  void rebuildsWithoutLeftoversWhenASourceIsDeletedOrAnOldPomIsPutBack() throws IOException {
    useJavaThatPrintsItsProcessId("17.0.1");
    finish(start(""));
    Path staleClass = write(checkout.resolve("app/target/classes/A.txt"), "");
    Path staleJar = write(checkout.resolve("target/rampline/lib/old.jar"), "");
    finish(start(""));
    assertThat(builds()).isEqualTo(1);

    Files.delete(checkout.resolve("app/src/main/A.txt"));
    finish(start(""));
    assertThat(List.of(staleClass, staleJar)).noneMatch(Files::exists);

    Files.setLastModifiedTime(write(checkout.resolve("pom.xml"), "old"), FileTime.fromMillis(0));
    finish(start(""));
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void javaTakesOverTheProcessSoThatSignalsReachIt() throws IOException {
    useJavaThatPrintsItsProcessId("25");
    Process process = start("");

    assertThat(finish(process).out()).isEqualTo(process.pid() + "\n");
  }

  @Test
  void aFailedBuildRunsNothingAndIsShownWithoutEscapeCodes() throws IOException {
    useJavaThatPrintsItsProcessId("17.0.1");
    finish(start(""));
    write(checkout.resolve("app/src/main/A.txt"), "broken");
    environment.put("BROKEN", "yes");

    assertThat(finish(start("")))
        .isEqualTo(
            new Run(
                1,
                "",
                "Building Rampline...\n[ERROR] cannot find symbol\nrampline: the build failed\n"));
  }

  @Test
  void namesAToolThatIsMissingOrTooOld() throws IOException {
    environment.put("VERSION", "3.5.4");
    assertThat(finish(start("")).err()).contains("Maven 3.6.3 or later, but mvn is 3.5.4");

    useJavaThatPrintsItsProcessId("1.8.0_402");
    assertThat(finish(start("")).err()).contains("Java 17 or later is needed", "is Java 8");

    environment.put("JAVA_HOME", folder.toString());
    assertThat(finish(start("")).err()).contains("which has no bin/java");
  }

  private void useJavaThatPrintsItsProcessId(String version) throws IOException {
    script(
        "jdk/bin/java",
        """
        case $1 in
          -fullversion) echo 'openjdk full version "%s"' >&2 ;;
          --list-modules) echo jdk.compiler ;;
          *) echo $$ ;;
        esac
        """
            .formatted(version));
    environment.put("JAVA_HOME", folder.resolve("jdk").toString());
  }

  private Process start(String shellWords) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", "exec ./link " + shellWords);
    shell.environment().putAll(environment);
    return shell.directory(folder.toFile()).start();
  }

  private static Run finish(Process process) throws IOException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.onExit().join().exitValue(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private void script(String name, String body) throws IOException {
    assertThat(write(folder.resolve(name), "#!/bin/sh\n" + body).toFile().setExecutable(true))
        .isTrue();
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
