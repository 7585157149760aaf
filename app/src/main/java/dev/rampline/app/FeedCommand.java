package dev.rampline.app;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "feed")
final class FeedCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("feed is not built yet");
  }
}
