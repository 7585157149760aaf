package dev.rampline.app.web;

import static org.assertj.core.api.Assertions.assertThat;

/** A case in which every name would be markup if a page let it. */
final class Markup {
  static final String CASE = "src/test/resources/dev/rampline/app/web/markup.json";

  /** In its second hour a unit starts and reserve is 15 MW short. In its third the unit stops. */
  static final String COMMITTED_CASE = "src/test/resources/dev/rampline/app/web/peaks.json";

  private static final String UNIT = "<img src=x onerror=alert(1)>";

  private Markup() {}

  static void assertShowsCommitment(Browser browser) {
    browser.awaitText("#charts h2", "On and off");
    assertThat(browser.drawnCharts())
        .contains("On and off", "Starts and stops", "Reserve", "Reserve price");
    assertThat(browser.texts(".legend li")).contains("Held", "Needed", "Missing");
    assertThat(browser.texts(".cards td")).contains("off", "Renewable", "15 MW");
    browser.hover("#charts .card:nth-child(2) .plot");
    browser.awaitText(".tooltip td", "– =<b>peak");
    assertThat(browser.texts("b")).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.errors()).isEmpty();
  }

  /** For a page of the case in site.json. */
  static void assertShowsHeatTradesAndBudgets(Browser browser) {
    browser.awaitText("#lists h2", "Budgets");

    assertThat(browser.drawnCharts())
        .contains("Heat", "Heat price", "Heat stores", "Trades of <i>grid");
    assertThat(browser.texts(".legend li"))
        .contains("Heat demand", "pump", "tank", "Import", "Export");
    assertThat(browser.texts(".cards td"))
        .contains("<b>permit", "15 MWh", "30 per MWh", "Connection", "Heat pump", "Heat store");
    assertThat(browser.texts("b, i")).isEmpty();
    assertThat(browser.scrollsSideways()).isFalse();
    assertThat(browser.errors()).isEmpty();
  }

  static void assertShownAsText(Browser browser) {
    browser.awaitText("h1", "<b>valley");
    browser.awaitText("#heading p", "</script><img src=x onerror=alert(2)>");
    browser.hover(".plot");
    browser.awaitText(".tooltip td", UNIT);
    assertThat(browser.texts(".legend li")).contains(UNIT, "__proto__", "{a|lake}", "Süd");
    assertThat(browser.texts("td button")).contains(UNIT);
    assertThat(browser.texts("img, svg, b, i")).isEmpty();
    assertThat(browser.errors()).isEmpty();
  }
}
