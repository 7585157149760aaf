package dev.rampline.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages' resources. */
final class Assets {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
  private static final Pattern IMPORT =
      Pattern.compile("^import \\{[^}]*} from \"\\./([\\w-]+\\.js)\";$", Pattern.MULTILINE);

  private Assets() {}

  static String chartLibrary() {
    return text(ECHARTS);
  }

  /**
   * A module with what it imports written in place, since a page in one file can fetch nothing. The
   * modules then share one scope, so their top-level names must differ.
   */
  static String moduleWithImports(String name) {
    return inlined(name, new HashSet<>());
  }

  /** Lines end as they will once a browser has parsed them, or their hashes would not match. */
  static String text(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private static String inlined(String name, Set<String> done) {
    if (!done.add(name)) {
      return "";
    }
    return IMPORT
        .matcher(text(name))
        .replaceAll(found -> Matcher.quoteReplacement(inlined(found.group(1), done)));
  }
}
