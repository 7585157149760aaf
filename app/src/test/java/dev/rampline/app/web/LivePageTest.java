package dev.rampline.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.embedded.Ports;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.service.WebServer;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Http;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.Site;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Commitment;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One {@code serve --demo}, to which tests add systems of their own. */
class LivePageTest {
  private static final int HTTP_PORT = Ports.free();
  private static final String URL = "http://127.0.0.1:" + HTTP_PORT + "/";
  private static final String DEMO = URL + "#system=%3Cb%3Evalley";

  private static Browser browser;
  private static Child serve;
  private static Client client;

  @BeforeAll
  static void serveTheDemo() {
    browser = new Browser();
    int kafka = Ports.free();
    int registry = Ports.free();
    client = new Client(Connection.to("127.0.0.1:" + kafka, "http://127.0.0.1:" + registry));
    serve =
        Child.rampline(
            "serve",
            "--demo",
            "--case=" + Markup.CASE,
            "--http-port=" + HTTP_PORT,
            "--kafka-port=" + kafka,
            "--registry-port=" + registry);
    Patience.await("the demo to start")
        .failFast(() -> assertThat(serve.isAlive()).as(serve::err).isTrue())
        .until(() -> Http.get(URL + "health").status() == 200);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      serve.terminate();
      serve.close();
    }
  }

  @Test
  void theDemoMovesByItselfAndLoadsNothingFromElsewhere() {
    browser.open(DEMO, 1280);
    browser.awaitText("#tiles", "Gap to the bound");
    List<String> heading = browser.texts("#heading");

    Patience.await("the next round").until(() -> !browser.texts("#heading").equals(heading));
    assertThat(browser.drawnCharts())
        .contains("Power", "Clearing price", "Cost", "Emission", "Reservoirs", "Batteries");
    assertThat(browser.texts("#lists td")).contains("load", "wind-speed/<svg onload=alert(3)>");
    assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(URL));
  }

  @Test
  void showsNamesAsTextAndFitsAPhone() {
    browser.open(DEMO, 360);

    Markup.assertShownAsText(browser);
    assertThat(browser.scrollsSideways()).isFalse();
  }

  @Test
  void offersTheFeedCommandUntilThereIsASchedule() {
    client.define(Plant.definition("fresh"));
    browser.open(URL + "#system=fresh", 1280);
    browser.awaitText(
        "pre", "rampline feed load.csv --kind load --system=fresh --bootstrap-server");

    client.sendLoad("fresh", 0, 1);
    browser.awaitText("#tiles", "800 MW");
    assertThat(browser.texts("pre")).isEmpty();
  }

  @Test
  void showsAHomeInKilowattsWhateverItsRatings() {
    Case home =
        Case.builder("home")
            .add(Thermal.of("grid", 0, 1e9, new Quadratic(0, 300, 0)))
            .series(Series.ofLoad(0.00039))
            .build();
    client.define(Plant.definition(home));
    sendLoad("home", 0.00039);
    openOnceKnown("home", 1280);

    browser.awaitText("#tiles", "0.39 kW");
    assertThat(browser.texts("#charts h2 span")).startsWith("kW");
    browser.hover("#charts .card:nth-child(2) .plot");
    browser.awaitText(".tooltip td", "One more MWh");
    assertThat(browser.texts("#lead td")).contains("0.39 kW", "–");
    assertThat(browser.drawnCharts()).contains("Power", "Clearing price");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void showsShortfallsAndRejections() {
    client.define(Plant.definition("strained"));
    sendLoad("strained", 5000.0);
    sendLoad("strained", Double.NaN);
    client.send(List.of(new ProducerRecord<>(Topic.LOAD.topicName(), new byte[] {1, 2, 3})));
    browser.open(URL + "#system=strained", 1280);

    browser.awaitText("#heading .badge", "shortfall");
    assertThat(browser.texts(".legend li")).contains("Unserved");
    assertThat(browser.texts("#lists h2")).contains("Shortfalls");
    browser.awaitText("#lists td", "rampline.load, partition");
    browser.awaitText("#strays td", "rampline.load, partition");
  }

  @Test
  void aSystemWhoseBindingLoadIsAssumedShowsInRed() {
    client.define(Plant.live("blind"));
    Instant later = Instant.now().plus(Duration.ofHours(3));
    byte[] startsLate =
        client.encode(
            Topic.LOAD, new Forecast("blind", null, later, 60, List.of(800.0), null, null));
    client.send(List.of(new ProducerRecord<>(Topic.LOAD.topicName(), startsLate)));
    browser.open(URL + "#system=blind", 1280);

    browser.awaitText("#heading .badge.bad", "no forecast");
    assertThat(browser.texts("#lists .badge.bad")).singleElement().asString().endsWith("assumed");
    assertThat(browser.texts(".legend li")).contains("No forecast");
  }

  @Test
  void aTripSentWithTheUnitCommandLeadsThePage() {
    client.define(Plant.definition("tripped"));
    sendLoad("tripped", 1200.0, 1210.0, 1220.0);
    openOnceKnown("tripped", 1280);
    browser.awaitText("#lead h2", "Setpoints in force");

    Run trip = command("unit", "cheap", "--system=tripped", "--out", "--time=2024-06-02T23:50Z");

    assertThat(trip.out()).contains("Accepted for cheap of tripped: out of service.");
    assertThat(trip.exit()).isZero();
    browser.awaitText("#lead .badge.bad", "out");
    assertThat(browser.texts("#lead .units tbody tr:last-child td"))
        .containsExactly("dear", "Thermal", "1,000 MW", "", "1,000 MW", "1,000 MW");
    assertThat(browser.texts("#tiles .alarm dd")).containsExactly("200 MW", "now");
    assertThat(browser.texts(".legend li")).contains("Unit out");
    assertThat(browser.texts("#lead p")).anyMatch(text -> text.startsWith("3 Jun 00:00: unserved"));
    assertThat(browser.texts("#lead summary")).containsExactly("and 2 more like it");
    assertThat(browser.errors()).isEmpty();
  }

  /** Only the dispatcher knows which round is open, so no check before sending finds this. */
  @Test
  void feedReportsWhatTheDispatcherRejects(@TempDir Path folder) throws IOException {
    client.define(Plant.definition("ahead"));
    sendLoad("ahead", 800.0);
    client.schedules("ahead", 1);
    Path load = Files.writeString(folder.resolve("load.csv"), "time,load\n2024-09-01T00:00Z,800");

    Run run = command("feed", load.toString(), "--kind=load", "--system=ahead");

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("rejected: too far ahead");
  }

  @Test
  void manyUnitsShareABandUntilOneIsPressed() {
    CaseBuilder fleet = Case.builder("fleet").series(Series.ofLoad(800));
    for (int i = 1; i <= 73; i++) {
      fleet.add(Thermal.of("G" + i, 1, 20, new Quadratic(0, i, 0.01)));
    }
    client.define(Plant.definition(fleet.build()));
    client.sendLoad("fleet", 0, 2);
    browser.open(URL + "#system=fleet", 1280);
    browser.awaitText(".legend li", "Thermal (73)");
    assertThat(browser.texts("td button")).hasSize(73);

    browser.press("td button");
    assertThat(browser.texts(".legend li")).containsExactly("Load", "G1", "Thermal (72 more)");
  }

  @Test
  void showsWhoIsOnAndTheReserveAgainstItsNeed() {
    SystemDefinition peaks = Plant.definition(CaseJson.read(Path.of(Markup.COMMITTED_CASE)));
    peaks.setAwaitedFeeds(List.of("load"));
    client.define(peaks);
    sendLoad("peaks", 80.0, 200.0, 70.0);
    openOnceKnown("peaks", 1280);

    Markup.assertShowsCommitment(browser);
    assertThat(browser.texts("#tiles dd"))
        .contains("0 of 2", "planned: 1 to start, 1 to stop", "10 MW needed");
  }

  @Test
  void showsHeatTradesAndBudgets() {
    SystemDefinition site =
        Plant.definition(Site.CASE.withSeries(Site.CASE.series().withStart(Plant.DAY)));
    site.setAwaitedFeeds(List.of("load"));
    client.define(site);
    sendLoad("site", 1.0, 1.0, 1.0);
    openOnceKnown("site", 1280);

    Markup.assertShowsHeatTradesAndBudgets(browser);
    assertThat(browser.texts("#tiles dt")).contains("Heat demand", "Import");
  }

  @Test
  void unitsThatRunAlikeShareARowUntilOneIsPressed() {
    CaseBuilder fleet = Case.builder("rows").series(Series.ofLoad(100));
    for (int i = 1; i <= 30; i++) {
      fleet.add(
          Thermal.of("G" + i, 10, 20, new Quadratic(0, i, 0)).withCommitment(Commitment.FREE));
    }
    client.define(Plant.definition(fleet.build()));
    sendLoad("rows", 100.0, 200.0, 100.0);
    openOnceKnown("rows", 360);
    browser.awaitText("#charts h2", "30 units; those that run alike share a row");

    browser.press("td button");
    assertThat(browser.drawnCharts()).contains("On and off", "Chosen units");
    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void showsANetworksVoltagesAndMostLoadedBranches() {
    Case grid = BuiltInCases.named("ieee30-wind-solar");
    client.define(Plant.definition(grid));
    sendLoad(grid.name(), 280.0);
    openOnceKnown(grid.name(), 1280);

    browser.awaitText("h2", "Most loaded branches");
    assertThat(browser.drawnCharts()).contains("Voltages");
    assertThat(browser.texts("#lists td")).filteredOn(cell -> cell.matches("\\d+%")).hasSize(10);
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void anInstanceThatDispatchesNothingShowsEverySystemAndThenThatItIsGone() {
    try (LivePage page = new LivePage(client.connection(), List.of(), Optional::empty);
        WebServer other = new WebServer(Ports.LOOPBACK, 0, List.of(page::addRoutes))) {
      browser.open(DEMO.replace(URL, other.url() + "/"), 1280);
      browser.awaitText("#tiles", "Planned cost");
    }

    browser.awaitText("#trouble", "the service does not answer");
  }

  @Test
  void aBrowserThatReadsNothingHoldsUpNeitherDispatchNorOtherBrowsers() throws IOException {
    try (Socket stalled = new Socket(InetAddress.getLoopbackAddress(), HTTP_PORT)) {
      String requests = "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(50);
      stalled.getOutputStream().write(requests.getBytes(StandardCharsets.US_ASCII));
      client.define(Plant.definition("busy"));
      client.sendLoad("busy", 0, 5);

      client.assertEachHourDispatchedOnce("busy", 5);
      browser.open(URL + "#system=busy", 1280);
      browser.awaitText("#tiles", "804 MW");
    }
  }

  @Test
  void theDemoKeepsAwayFromLastingData() {
    try (Child refused = Child.rampline("serve", "--demo", "--data-dir", "target/unused")) {
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.err()).contains("--demo runs on a temporary cluster");
    }
  }

  @Test
  void takesNoWrites() {
    assertThat(Http.send("POST", URL + "page/system", "application/json", "{}").status())
        .isIn(404, 405);
  }

  private static Run command(String... words) {
    return Run.of(
        Stream.concat(Stream.of(words), TestCluster.flags(client.connection()).stream())
            .toArray(String[]::new));
  }

  /** Any sooner, the browser would log a 404 among its errors. */
  private static void openOnceKnown(String system, int widthPx) {
    Patience.await(system + " on the page")
        .until(() -> Http.get(URL + "page/system?id=" + system).status() == 200);
    browser.open(URL + "#system=" + system, widthPx);
  }

  private static void sendLoad(String system, Double... mw) {
    Forecast load = new Forecast(system, null, Plant.DAY, 60, List.of(mw), null, null);
    client.send(
        List.of(
            new ProducerRecord<>(Topic.LOAD.topicName(), system, client.encode(Topic.LOAD, load))));
  }
}
