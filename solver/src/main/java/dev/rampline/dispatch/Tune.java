package dev.rampline.dispatch;

final class Tune {
  static double d(String name, double otherwise) {
    return Double.parseDouble(System.getProperty(name, "" + otherwise));
  }

  static final boolean TRACE = Boolean.getBoolean("trace");
  static final double A0 = d("A0", 0.04),
      A1 = d("A1", 0.03),
      MERGE = d("MERGE", 0.012),
      REACH = d("REACH", 2),
      SPREAD = d("SPREAD", 0.003),
      SPREAD2 = d("SPREAD2", 0.001),
      LOOSE = d("LOOSE", 1e-5),
      WARM = d("WARM", 0.01),
      NOISE = d("NOISE", 0.01),
      BUDGET = d("BUDGET", 1),
      ER = d("ER", 0.6);
  static final int BUCKETS = (int) d("BUCKETS", 512),
      EB = (int) d("EB", 256),
      CELLS = (int) d("CELLS", 1024),
      STEPS = (int) d("STEPS", 60),
      W0 = (int) d("W0", 10),
      TOP = (int) d("TOP", 3);
  static final double X1 = d("X1", 1), X2 = d("X2", 1), X3 = d("X3", 1), X4 = d("X4", 1);

  private Tune() {}
}
