package dev.rampline.app.study;

import dev.rampline.app.study.output.Chart;
import dev.rampline.model.Case;
import dev.rampline.model.Schedule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One problem as the paper, our runs of its algorithms and the default solver answer it.
 *
 * @param samples the paper's own algorithm first
 * @param schedules the best of each algorithm by its name, and last the default solver's
 */
record Comparison(Claim claim, Case system, List<Sample> samples, Map<String, Schedule> schedules) {
  Schedule reference() {
    return Objects.requireNonNull(schedules.get(Chart.DEFAULT_SOLVER));
  }

  /** The best of the paper's own algorithm, if any trial was feasible. */
  Optional<Solution> leadSolution() {
    return solutionOf(lead().algorithm());
  }

  Optional<Solution> solutionOf(String name) {
    return Solution.ifFeasible(system, name, Objects.requireNonNull(schedules.get(name)));
  }

  Sample lead() {
    return samples.get(0);
  }

  @Nullable Double published() {
    return claim.figures().get(lead().algorithm());
  }

  /** The default solver's objective, or NaN if it found nothing feasible. */
  double referenceObjective() {
    return reference().shortfalls().isEmpty() ? reference().objective() : Double.NaN;
  }

  double referenceSeconds() {
    return reference().solveMillis() / 1000;
  }

  /** The objective as a sum, such as "cost + 2·emission". */
  String objective() {
    String weights = Objects.requireNonNull(claim.weights());
    return weights
        .replaceAll("(\\w+)=([^,]+)", "$2·$1")
        .replaceAll("\\b1·", "")
        .replace(",", " + ");
  }

  String title() {
    return claim.label() + ": " + system.name() + ", " + objective();
  }

  /** The paper's label, with the objective if another problem has that label too. */
  String shortTitleAmong(List<Comparison> all) {
    long alike = all.stream().filter(each -> each.claim.label().equals(claim.label())).count();
    return alike > 1 ? claim.label() + ", " + objective() : claim.label();
  }
}
