package dev.rampline.app;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "study")
final class StudyCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("study is not built yet");
  }
}
