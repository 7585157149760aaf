package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.formulation.RampedUnit;
import dev.rampline.dispatch.formulation.SteppedUnit;
import dev.rampline.dispatch.program.DispatchProgram;
import java.util.ArrayList;
import java.util.List;

/** A stepped unit that faces a residual demand, with its place among all units. */
public record Player(int index, SteppedUnit unit, CostToGo costToGo) {
  /** One for each stepped unit of a program, in order. */
  public static List<Player> allOf(DispatchProgram dispatch) {
    List<Player> players = new ArrayList<>();
    for (int i = 0; i < dispatch.units.size(); i++) {
      if (dispatch.units.get(i).priceResponse() instanceof SteppedUnit unit) {
        players.add(new Player(i, unit, new CostToGo(unit)));
      }
    }
    return players;
  }

  /** One for each other unit that can be placed as if it were stepped. */
  public static List<Player> rampedOf(DispatchProgram dispatch) {
    List<Player> players = new ArrayList<>();
    for (int i = 0; i < dispatch.units.size(); i++) {
      SteppedUnit unit =
          dispatch.units.get(i) instanceof RampedUnit ramped ? ramped.asStepped() : null;
      if (unit != null) {
        players.add(new Player(i, unit, new CostToGo(unit)));
      }
    }
    return players;
  }
}
