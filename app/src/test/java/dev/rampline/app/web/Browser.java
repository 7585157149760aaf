package dev.rampline.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rampline.app.testing.Patience;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from PATH. Without it a test is skipped or, under CI, fails. */
final class Browser implements AutoCloseable {
  /** Selenium warns that it has no DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  Browser() {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  void open(String url, int widthPx) {
    driver.get("about:blank");
    errors();
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", widthPx, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.get(url);
  }

  /** The text of each element that matches, read in one step, since the page keeps changing. */
  List<String> texts(String selector) {
    return strings(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText)", selector);
  }

  void awaitText(String selector, String part) {
    Patience.await(part + " in " + selector)
        .untilAsserted(() -> assertThat(texts(selector)).anyMatch(text -> text.contains(part)));
  }

  /** The titles of the charts that have ink on their canvas, down to the figures of its axis. */
  List<String> drawnCharts() {
    return strings(
        """
        return [...document.querySelectorAll('.plot canvas')]
          .filter(c => c.getContext('2d').getImageData(0, 0, 44, c.height - 32).data.some(v => v))
          .map(c => c.closest('.card').querySelector('h2').firstChild.textContent)
        """);
  }

  void hover(String selector) {
    driver.executeScript(
        "document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector);
    new Actions(driver).moveToElement(driver.findElement(By.cssSelector(selector))).perform();
  }

  void press(String selector) {
    driver.executeScript("document.querySelector(arguments[0]).click()", selector);
  }

  boolean scrollsSideways() {
    return (Boolean)
        driver.executeScript(
            "return document.documentElement.scrollWidth > document.documentElement.clientWidth");
  }

  /** The addresses of all that the page has fetched. */
  List<String> requests() {
    return strings("return performance.getEntriesByType('resource').map(entry => entry.name)");
  }

  /** Script errors and breaches of the page's policy since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private List<String> strings(String script, Object... arguments) {
    return ((List<?>) driver.executeScript(script, arguments))
        .stream().map(String::valueOf).toList();
  }

  private static File onPath(String... names) {
    File found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst()
            .orElse(null);
    String missing = "needs " + names[0] + " on PATH";
    assumeTrue(found != null || "true".equals(System.getenv("CI")), missing);
    assertThat(found).as(missing).isNotNull();
    return found;
  }
}
