package dev.rampline.app.service;

import static org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.REPLACE_THREAD;
import static org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.streams.errors.StreamsException;
import org.junit.jupiter.api.Test;

class RestartPolicyTest {
  private final Throwable failure = new StreamsException(new TimeoutException("no broker"));
  private Instant now = Instant.EPOCH;
  private final RestartPolicy policy = new RestartPolicy(1, () -> now);

  @Test
  void replacesThreadsThatDieNowAndThenForEver() {
    for (int minute = 0; minute < 10; minute++) {
      now = now.plusSeconds(60);
      assertThat(policy.handle(failure)).isEqualTo(REPLACE_THREAD);
    }
    assertThat(policy.fatal()).isNull();
  }

  @Test
  void givesUpOnACrashLoop() {
    policy.handle(failure);
    policy.handle(failure);

    assertThat(policy.handle(failure)).isEqualTo(SHUTDOWN_CLIENT);
    assertThat(policy.fatal()).isSameAs(failure);
  }

  @Test
  void givesUpAtOnceWhenMemoryRunsOut() {
    assertThat(policy.handle(new StreamsException(new OutOfMemoryError())))
        .isEqualTo(SHUTDOWN_CLIENT);
  }
}
