package dev.rampline.app.testing;

import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import java.nio.file.Path;

/**
 * Three hours of a site that earns more than it spends. It is paid 15 to import and fill its tank,
 * and then exports for 900 and 150, until its engine has burnt 300 and used up a budget of 15 MWh.
 */
public final class Site {
  public static final String FILE = "src/test/resources/dev/rampline/app/web/site.json";
  public static final Case CASE = CaseJson.read(Path.of(FILE));

  private Site() {}
}
