package dev.rampline.dispatch.units;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.RandomFleet;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import org.junit.jupiter.api.Test;

class UnitFormulationsTest {
  @Test
  void everyUnitFeedsTheBalancesThatItsKindDeclares() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = Problem.of(new RandomFleet(seed, 8, 3, 60).system);
      UnitFormulations formulations =
          new UnitFormulations(
              ProgramContext.of(problem, Premises.NONE, SystemSize.of(problem.system()), false));

      for (Unit unit : problem.system().units()) {
        UnitFormulation formulation = formulations.add(unit);
        UnitKind<Unit> kind = UnitKinds.of(unit);
        assertThat(formulation.power()).as(kind.name()).hasSize(kind.makesPower() ? 3 : 0);
        assertThat(formulation instanceof HeatProducer).as(kind.name()).isEqualTo(kind.makesHeat());
      }
    }
  }
}
