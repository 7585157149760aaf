package dev.rampline.app.imports;

import dev.rampline.model.Case;
import java.util.List;

/** Another tool's file, converted. */
public interface ImportedCase {
  Case system();

  /** What was dropped or changed, a line for each kind. */
  List<String> warnings();
}
