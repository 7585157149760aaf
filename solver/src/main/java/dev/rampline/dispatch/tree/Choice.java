package dev.rampline.dispatch.tree;

import dev.rampline.dispatch.formulation.TwoWayFlows;
import java.util.function.IntUnaryOperator;

/**
 * One of two variables must be at a value. For a unit that is off or on they are the same variable,
 * and for one that takes or gives they are its two flows.
 *
 * @param t the interval that it is about
 */
public record Choice(int t, Pin ifFalse, Pin ifTrue) {
  /** A variable at a value. */
  public record Pin(int variable, double value) {}

  /** True is on. */
  public static Choice ofSwitch(int t, int on) {
    return new Choice(t, new Pin(on, 0), new Pin(on, 1));
  }

  /** True is giving. */
  public static Choice ofDirection(int t, TwoWayFlows flows) {
    return new Choice(t, new Pin(flows.out[t], 0), new Pin(flows.in[t], 0));
  }

  Choice renumbered(IntUnaryOperator numbers) {
    return new Choice(
        t,
        new Pin(numbers.applyAsInt(ifFalse.variable), ifFalse.value),
        new Pin(numbers.applyAsInt(ifTrue.variable), ifTrue.value));
  }

  Pin pin(boolean side) {
    return side ? ifTrue : ifFalse;
  }
}
