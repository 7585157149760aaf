package dev.rampline.app;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "pareto")
final class ParetoCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("pareto is not built yet");
  }
}
