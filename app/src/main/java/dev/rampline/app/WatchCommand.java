package dev.rampline.app;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "watch")
final class WatchCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("watch is not built yet");
  }
}
