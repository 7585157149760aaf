package dev.rampline.dispatch.units.common;

/** A convex cost per hour of one unit's output. */
public interface ConvexCost {
  double at(double output);

  double slope(double output);

  double curvature(double output);

  /** The output from {@code low} to {@code high} that earns most at a price. */
  default double bestOutput(double price, double low, double high) {
    if (high <= low || slope(low) >= price) {
      return low;
    }
    if (slope(high) <= price) {
      return high;
    }
    double below = low;
    double above = high;
    double output = (low + high) / 2;
    for (int i = 0; i < 60; i++) {
      double excess = slope(output) - price;
      if (excess > 0) {
        above = output;
      } else {
        below = output;
      }
      double step = excess / curvature(output);
      if (Math.abs(step) < 1e-7 * Math.min(high - low, Math.abs(output)) || excess == 0) {
        break;
      }
      output = output - step > below && output - step < above ? output - step : (below + above) / 2;
    }
    return output;
  }

  /**
   * A proven lower bound on cost less earnings: the least value of its tangent near the optimum.
   */
  default double leastNetCost(double price, double low, double high) {
    double output = bestOutput(price, low, high);
    double excess = slope(output) - price;
    double far = excess > 0 ? low : high;
    // Over a range of 1e12 even rounding tilts the tangent, so look whether the optimum is nearer.
    double near = output + Math.signum(far - output) * (Math.abs(output) + 1e-9 * (high - low));
    if (Math.abs(near - output) < Math.abs(far - output) && excess * (slope(near) - price) < 0) {
      far = near;
    }
    return at(output) - price * output + excess * (far - output);
  }
}
