package dev.rampline.app.command;

import dev.rampline.solvers.Solvers;
import java.util.Iterator;
import picocli.CommandLine.Option;

/** The flag that chooses a solver. */
public final class AlgorithmOption {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description =
          "The solver: ${COMPLETION-CANDIDATES}. A chaotic one takes its map after a colon, as in"
              + " chaotic-jaya:logistic.")
  private String name = Solvers.DEFAULT;

  public String name() {
    return name;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Solvers.names().iterator();
    }
  }
}
