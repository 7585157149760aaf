package dev.rampline.app.study.functions;

import java.util.function.ToDoubleFunction;

/**
 * A basic function of CEC 2017, which is its formula of scale·z + offset.
 *
 * @param scale shrinks the box of ±100 to the formula's usual one
 * @param offset where the formula is least
 */
record CecShape(ToDoubleFunction<double[]> formula, double scale, double offset)
    implements CecRecipe, CecHybrid.Ingredient {
  static final CecShape ACKLEY = new CecShape(Scalable::ackley, 1, 0);
  static final CecShape BENT_CIGAR = new CecShape(CecFormulas::bentCigar, 1, 0);
  static final CecShape DISCUS = new CecShape(CecFormulas::discus, 1, 0);
  static final CecShape ELLIPTIC = new CecShape(CecFormulas::elliptic, 1, 0);
  static final CecShape GRIEWANK = new CecShape(Scalable::griewank, 6, 0);
  static final CecShape GRIEWANK_ROSENBROCK =
      new CecShape(CecFormulas::griewankRosenbrock, 0.05, 1);
  static final CecShape HAPPY_CAT = new CecShape(CecFormulas::happyCat, 0.05, -1);
  static final CecShape HG_BAT = new CecShape(CecFormulas::hgBat, 0.05, -1);
  static final CecShape KATSUURA = new CecShape(CecFormulas::katsuura, 0.05, 0);
  static final CecShape RASTRIGIN = new CecShape(Scalable::rastrigin, 0.0512, 0);
  static final CecShape ROSENBROCK = new CecShape(Scalable::rosenbrock, 0.02048, 1);
  static final CecShape SCHAFFER_F6 = new CecShape(CecFormulas::schafferF6, 1, 0);
  static final CecShape SCHWEFEL = new CecShape(CecFormulas::foldedSchwefel, 10, 420.9687462275036);
  static final CecShape WEIERSTRASS = new CecShape(Scalable::weierstrass, 0.005, 0);
  static final CecShape ZAKHAROV = new CecShape(CecFormulas::zakharov, 1, 0);

  /** The official program leaves out the offset of 1, so this one is least beside its shift. */
  static final CecShape LEVY = new CecShape(CecFormulas::levy, 1, 0);

  @Override
  public ToDoubleFunction<double[]> build(CecFiles files, int part) {
    CecFrame frame = files.frame(part);
    return x -> ofGroup(frame.rotated(frame.shifted(x)), 0, x.length, frame);
  }

  @Override
  public double ofGroup(double[] shuffled, int from, int to, CecFrame frame) {
    double[] z = new double[to - from];
    for (int i = 0; i < z.length; i++) {
      z[i] = scale * shuffled[from + i] + offset;
    }
    return formula.applyAsDouble(z);
  }
}
