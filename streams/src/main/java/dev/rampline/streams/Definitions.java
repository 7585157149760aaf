package dev.rampline.streams;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Weights;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.RollingStep;
import dev.rampline.rolling.internal.EventClock;
import dev.rampline.rolling.internal.Gates;
import dev.rampline.rolling.internal.LiveClock;
import dev.rampline.rolling.internal.Rounds;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.solvers.Compromise;
import dev.rampline.solvers.Solvers;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the definitions of systems. */
public final class Definitions {
  private static final int LONGEST_ID = 200;
  private static final int MAX_GATE_MINUTES = 120;

  private Definitions() {}

  /**
   * Checks a definition as the dispatcher will.
   *
   * @throws BadInputException naming the field, if it would be rejected
   */
  public static void check(SystemDefinition definition) {
    checkedId(definition.getSystem());
    rounds(definition, Definitions::solver);
  }

  /** The solver that a definition asks for. */
  static Solver solver(SystemDefinition definition) {
    Solver solver =
        Solvers.named(
            definition.getAlgorithm(), definition.getPopulation(), definition.getIterations());
    return definition.getCompromise() ? new Compromise(solver) : solver;
  }

  /** An id stands in the keys of stored state, and in paths and labels. */
  static boolean isId(String id) {
    return !id.isBlank()
        && id.length() <= LONGEST_ID
        && !id.contains("/")
        && Words.printable(id).equals(id);
  }

  static String checkedId(String id) {
    if (!isId(id)) {
      throw new BadInputException(
          "system "
              + Words.quoted(id)
              + " must have from 1 to "
              + LONGEST_ID
              + " characters, with no slash or control character");
    }
    return id;
  }

  static Rounds rounds(SystemDefinition definition, Function<SystemDefinition, Solver> solvers) {
    Case system = weightedCase(definition);
    field(
        definition.getWeights() == null ? "caseJson" : "weights",
        system::requireMeasurableObjective);
    return rounds(definition, system, solvers);
  }

  /**
   * For a definition that was accepted before. Release 0.1.0 let voltages be weighted with no
   * network, and such a system must run on, by its other weights or else by cost.
   */
  static Rounds storedRounds(
      SystemDefinition definition, Function<SystemDefinition, Solver> solvers) {
    Case system = weightedCase(definition);
    Weights weights = system.objective();
    if (system.network() == null && weights.voltageDeviation() + weights.lIndex() > 0) {
      boolean others = weights.cost() + weights.emission() + weights.loss() > 0;
      system =
          system.withObjective(
              others
                  ? new Weights(weights.cost(), weights.emission(), weights.loss(), 0, 0)
                  : Weights.COST);
    }
    return rounds(definition, system, solvers);
  }

  private static Case weightedCase(SystemDefinition definition) {
    Case parsed = field("caseJson", () -> CaseJson.parse(definition.getCaseJson()));
    Map<String, Double> weights = definition.getWeights();
    return weights == null
        ? parsed
        : field("weights", () -> parsed.withObjective(Weights.of(weights)));
  }

  private static Rounds rounds(
      SystemDefinition definition, Case system, Function<SystemDefinition, Solver> solvers) {
    RollingStep step =
        RollingStep.of(system, solvers.apply(definition))
            .withOptions(options(definition))
            .withZone(zone(definition.getZone()))
            .withHorizonHours(definition.getHorizonHours())
            .withEnd(definition.getEnd());
    int gateMinutes = inRange("gateMinutes", definition.getGateMinutes(), 0, MAX_GATE_MINUTES);
    Gates gates = new Gates(step.timeline(), Duration.ofMinutes(gateMinutes));
    List<Feed> awaited = field("awaitedFeeds", () -> awaited(definition.getAwaitedFeeds(), system));
    return new Rounds(
        step,
        definition.getClock() == Clock.EVENT
            ? new EventClock(gates, awaited)
            : new LiveClock(gates, awaited));
  }

  private static SolveOptions options(SystemDefinition definition) {
    int longest = (int) DispatchSettings.LONGEST_SOLVE.toMillis();
    int millis =
        inRange(
            "deadlineMillis",
            requireNonNullElse(definition.getDeadlineMillis(), longest),
            1,
            longest);
    return SolveOptions.DEFAULT
        .withSeed(definition.getSeed())
        .withDeadline(Duration.ofMillis(millis));
  }

  private static List<Feed> awaited(@Nullable List<String> names, Case system) {
    return names == null
        ? Rounds.usuallyAwaited(system)
        : names.stream()
            .flatMap(name -> Feed.parse(name).resolve(system).stream())
            .distinct()
            .toList();
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException unknown) {
      throw new BadInputException(
          "zone " + Words.quoted(name) + " is not a time zone, such as Europe/Berlin or UTC");
    }
  }

  private static int inRange(String field, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(field + " (" + value + ") must be from " + least + " to " + most);
    }
    return value;
  }

  private static <T> T field(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException error) {
      throw error.within(name);
    }
  }
}
