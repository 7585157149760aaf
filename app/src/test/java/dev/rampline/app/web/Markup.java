package dev.rampline.app.web;

import static org.assertj.core.api.Assertions.assertThat;

/** A case in which every name would be markup if a page let it. */
final class Markup {
  static final String CASE = "src/test/resources/dev/rampline/app/web/markup.json";

  private static final String UNIT = "<img src=x onerror=alert(1)>";

  private Markup() {}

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
