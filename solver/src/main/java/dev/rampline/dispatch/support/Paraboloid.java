package dev.rampline.dispatch.support;

/** constant + byU·u + byV·v + uu·u² + vv·v² + uv·u·v. It need not be convex. */
public record Paraboloid(double constant, double byU, double byV, double uu, double vv, double uv) {
  /** The squared distance from a point, less a constant. */
  public static Paraboloid distanceSquared(double u, double v) {
    return new Paraboloid(0, -2 * u, -2 * v, 1, 1, 0);
  }

  public double at(double u, double v) {
    return constant + u * (byU + uu * u + uv * v) + v * (byV + vv * v);
  }

  public double slopeByU(double u, double v) {
    return byU + 2 * uu * u + uv * v;
  }

  public double slopeByV(double u, double v) {
    return byV + 2 * vv * v + uv * u;
  }

  public Paraboloid plusLinear(double moreByU, double moreByV) {
    return new Paraboloid(constant, byU + moreByU, byV + moreByV, uu, vv, uv);
  }
}
