package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FirstUseTest {
  /** A class loader of its own stands for a program that has not loaded a serde yet. */
  @Test
  void aScheduleCanBeMadeBeforeAnythingElseIsLoaded() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader fresh =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object schedule = fresh.loadClass(Schedule.class.getName()).getConstructor().newInstance();

      assertThat(schedule).extracting("budgets").isEqualTo(Map.of());
    }
  }
}
