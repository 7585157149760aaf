package dev.rampline.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/**
 * A page in one file: markup, style, the chart library, scripts and data.
 *
 * @param policy a Content-Security-Policy that allows exactly that style and those scripts
 */
record Page(String html, String policy) {
  private static final String POLICY =
      "default-src 'none'; script-src 'sha256-%s' 'sha256-%s'; style-src 'sha256-%s';"
          + " img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'";

  /** Joins NAME.html and NAME.js. Users' text gets in only as data, which scripts show as text. */
  static Page of(String name, Object data) {
    String style = Assets.text("page.css");
    String library = Assets.chartLibrary();
    String script = Assets.moduleWithImports(name + ".js");
    String policy = POLICY.formatted(digest(library), digest(script), digest(style));
    String body = Assets.text(name + ".html");
    return new Page(
        Assets.text("frame.html").formatted(policy, style, body, Json.write(data), library, script),
        policy);
  }

  static String digest(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
