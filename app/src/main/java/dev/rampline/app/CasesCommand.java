package dev.rampline.app;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "cases")
final class CasesCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("cases is not built yet");
  }
}
