package dev.rampline.app.bench;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.EmbeddedCluster;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Lifetime;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.app.service.DispatchRunner;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Problem;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.solvers.Solvers;
import dev.rampline.streams.Topic;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.StreamsConfig;

/** A dispatcher on an embedded cluster, with no metrics or page, and clients to drive it. */
final class Rig implements AutoCloseable {
  private static final String CLIENT_ID = "measured";
  private static final int PARTITIONS = 4;
  private static final String SLOW = "slow";
  private static final int ENDLESS_ITERATIONS = 1_000_000;
  private static final Instant FIRST_HOUR = Instant.parse("2024-01-01T00:00:00Z");
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

  private final Solver solver = new Dispatcher();
  private final LongAdder solverCpuNanos = new LongAdder();
  private final Random forecastErrors = new Random(1);
  private final Connection connection;
  private final DispatchRunner runner;
  private final Admin admin;
  private final Producer<String, Forecast> loads;
  private final TopicReader<Schedule> schedules;
  private final CompletableFuture<Boolean> slowSolveBegun = new CompletableFuture<>();
  private volatile boolean slowSolveOver;
  private int fleets;

  Rig(Lifetime lifetime) {
    DataFolder folder = lifetime.open(DataFolder::temporary);
    connection = lifetime.open(() -> new EmbeddedCluster(folder, 0, 0)).connection();
    Connection named = connection.withDefaults(Map.of(StreamsConfig.CLIENT_ID_CONFIG, CLIENT_ID));
    runner =
        lifetime.open(
            () ->
                new DispatchRunner(
                    named, folder, PARTITIONS, topology -> topology.withSolvers(this::solverOf)));
    admin = lifetime.open(connection::admin);
    loads = lifetime.open(() -> connection.producer(Forecast.class));
    schedules =
        new TopicReader<>(connection, connection.names().of(Topic.SCHEDULES), Schedule.class);
  }

  /** Defines so many copies of a case as systems on the event clock. */
  Fleet fleet(Case system, int size) {
    String prefix = "fleet" + ++fleets + "-";
    List<String> ids = IntStream.range(0, size).mapToObj(i -> prefix + i).toList();
    SystemDefinition.Builder definition =
        SystemDefinition.newBuilder().setCaseJson(CaseJson.write(system)).setClock(Clock.EVENT);
    new Systems(connection).put(ids.stream().map(id -> definition.setSystem(id).build()).toList());
    return new Fleet(ids, Objects.requireNonNull(system.series()).load());
  }

  /** Starts a solve that only its deadline ends, on the partition of a fleet's first system. */
  @SuppressWarnings("FutureReturnValueIgnored") // A lost forecast shows as a missing schedule.
  void startSlowSolve(Case system, Fleet beside) {
    String id =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> SLOW + i)
            .filter(each -> partitionOf(each) == partitionOf(beside.ids.get(0)))
            .findFirst()
            .orElseThrow();
    SystemDefinition.Builder definition =
        SystemDefinition.newBuilder().setSystem(id).setClock(Clock.EVENT);
    new Systems(connection).put(List.of(definition.setCaseJson(CaseJson.write(system)).build()));
    loads.send(new ProducerRecord<>(Topic.LOAD.topicName(), id, beside.forecast(id)));
    slowSolveBegun.orTimeout(LONGEST_SILENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  /** Whether that solve has ended. */
  boolean isSlowSolveOver() {
    return slowSolveOver;
  }

  Usage usage() {
    long writtenBytes =
        ClusterCheck.await(admin.describeLogDirs(List.of(1)).allDescriptions()).values().stream()
            .flatMap(broker -> broker.values().stream())
            .flatMap(folder -> folder.replicaInfos().values().stream())
            .mapToLong(replica -> replica.size())
            .sum();
    return Usage.now(CLIENT_ID, solverCpuNanos.sum(), writtenBytes);
  }

  @Override
  public void close() {
    schedules.close();
  }

  private Solver solverOf(SystemDefinition definition) {
    if (!definition.getSystem().startsWith(SLOW)) {
      return this::solve;
    }
    return (problem, options) -> {
      slowSolveBegun.complete(true);
      try {
        return Solvers.named("gwo", null, ENDLESS_ITERATIONS).solve(problem, options);
      } finally {
        slowSolveOver = true;
      }
    };
  }

  private static int partitionOf(String system) {
    return Utils.toPositive(Utils.murmur2(system.getBytes(StandardCharsets.UTF_8))) % PARTITIONS;
  }

  private dev.rampline.model.Schedule solve(Problem problem, SolveOptions options) {
    long before = Usage.threadCpuNanos();
    try {
      return solver.solve(problem, options);
    } finally {
      solverCpuNanos.add(Usage.threadCpuNanos() - before);
    }
  }

  /** Systems that go through their rounds together, as they do at a gate. */
  final class Fleet {
    private final List<String> ids;
    private final List<Double> dailyLoadMw;
    private int hour;

    private Fleet(List<String> ids, List<Double> dailyLoadMw) {
      this.ids = ids;
      this.dailyLoadMw = dailyLoadMw;
    }

    int size() {
      return ids.size();
    }

    /** Sends each its next forecast and waits for each schedule. Returns their solve time in ms. */
    @SuppressWarnings("FutureReturnValueIgnored") // A lost forecast shows as a missing schedule.
    double dispatchRound() {
      String topic = connection.names().of(Topic.LOAD);
      ids.forEach(id -> loads.send(new ProducerRecord<>(topic, id, forecast(id))));
      hour++;
      double solveMillis = 0;
      Instant giveUp = Instant.now().plus(LONGEST_SILENCE);
      for (int missing = size(); missing > 0; ) {
        runner.requireAlive();
        if (Instant.now().isAfter(giveUp)) {
          throw new IllegalStateException(missing + " schedules never came");
        }
        for (Schedule schedule : schedules.poll(Duration.ofSeconds(1))) {
          if (schedule.getSystem().startsWith(SLOW)) {
            continue;
          }
          missing--;
          solveMillis += schedule.getSolveMillis();
          giveUp = Instant.now().plus(LONGEST_SILENCE);
        }
      }
      return solveMillis;
    }

    /** The coming day, each value up to 1% off, so that no re-plan is a repeat. */
    private Forecast forecast(String id) {
      List<Double> values =
          IntStream.range(hour, hour + dailyLoadMw.size())
              .mapToObj(h -> dailyLoadMw.get(h % dailyLoadMw.size()))
              .map(mw -> mw * forecastErrors.nextDouble(0.99, 1.01))
              .toList();
      Instant start = FIRST_HOUR.plus(Duration.ofHours(hour));
      return Forecast.newBuilder().setSystem(id).setStart(start).setValues(values).build();
    }
  }
}
