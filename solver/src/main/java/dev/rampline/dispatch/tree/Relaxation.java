package dev.rampline.dispatch.tree;

import dev.rampline.numerics.DualSimplex;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear program in which choices are open until they are held. */
final class Relaxation {
  /** A variable within this share of its scale of a value is at it. */
  private static final double AT = 1e-7;

  private static final byte OPEN = 0;

  final List<Choice> choices;

  private final Program program;
  private final DualSimplex simplex;
  private final byte[] held;
  private final byte[] wanted;
  private @Nullable Hold holds;
  private long ownWork;

  /** The choices are about the program's own variables. */
  Relaxation(Program program, List<Choice> choices) {
    this.program = program;
    this.choices = choices;
    simplex = new DualSimplex(program);
    held = new byte[choices.size()];
    wanted = new byte[held.length];
  }

  /**
   * The least cost under some holds, or infinity if that is above the cutoff. Negative infinity if
   * it was not found.
   */
  @SuppressWarnings("ReferenceEquality") // A dive only adds to the holds that are in force.
  double solve(@Nullable Hold others, double cutoff) {
    if (others != null && others.earlier() == holds) {
      set(others.choice(), code(others.side()));
    } else {
      Arrays.fill(wanted, OPEN);
      for (Hold hold = others; hold != null; hold = hold.earlier()) {
        wanted[hold.choice()] = code(hold.side());
      }
      for (int k = 0; k < held.length; k++) {
        set(k, wanted[k]);
      }
    }
    holds = others;
    ownWork += TreeTuning.WORK_PER_CHOICE * held.length;
    double cost = solved(cutoff);
    simplex.keep();
    return cost;
  }

  /** The same with one more hold, which is then taken back. */
  double probe(int choice, boolean side, double cutoff) {
    pin(choices.get(choice).pin(side));
    double cost = solved(cutoff);
    simplex.undo();
    return cost;
  }

  private double solved(double cutoff) {
    double cost = simplex.solve(cutoff, TreeTuning.MOST_WORK_PER_NODE * program.size());
    return simplex.wasStuck() ? Double.NEGATIVE_INFINITY : cost;
  }

  private static byte code(boolean side) {
    return (byte) (side ? 1 : -1);
  }

  private void set(int choice, byte code) {
    if (held[choice] == code) {
      return;
    }
    if (held[choice] != OPEN) {
      int variable = choices.get(choice).pin(held[choice] > 0).variable();
      simplex.setBounds(variable, program.min(variable), program.max(variable));
    }
    if (code != OPEN) {
      pin(choices.get(choice).pin(code > 0));
    }
    held[choice] = code;
  }

  private void pin(Choice.Pin pin) {
    simplex.setBounds(pin.variable(), pin.value(), pin.value());
  }

  /** How far the solution is from one side of a choice, in scales; 0 if it is there. */
  double distance(int choice, boolean side) {
    Choice.Pin pin = choices.get(choice).pin(side);
    double distance =
        Math.abs(simplex.value(pin.variable()) - pin.value()) / program.scale(pin.variable());
    return distance > AT ? distance : 0;
  }

  /** Whether the solution is on neither side. */
  boolean isUndecided(int choice) {
    return held[choice] == OPEN && distance(choice, false) > 0 && distance(choice, true) > 0;
  }

  /** The choices that the solution makes: those that are on one side and not on the other. */
  @Nullable Hold made() {
    Hold made = null;
    for (int k = 0; k < held.length; k++) {
      boolean side = distance(k, true) == 0;
      made = side == (distance(k, false) == 0) ? made : new Hold(k, side, made);
    }
    return made;
  }

  double value(int variable) {
    return simplex.value(variable);
  }

  long work() {
    return simplex.work() + ownWork;
  }
}
