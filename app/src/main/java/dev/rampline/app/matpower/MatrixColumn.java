package dev.rampline.app.matpower;

/** The columns of MATPOWER's tables, under the names that its files use for them. */
enum MatrixColumn {
  BUS_I(1),
  BUS_TYPE(2),
  PD(3),
  QD(4),
  GS(5),
  BS(6),
  BUS_AREA(7),
  VM(8),
  VA(9),
  BASE_KV(10),
  ZONE(11),
  VMAX(12),
  VMIN(13),

  GEN_BUS(1),
  PG(2),
  QG(3),
  QMAX(4),
  QMIN(5),
  VG(6),
  MBASE(7),
  GEN_STATUS(8),
  PMAX(9),
  PMIN(10),
  PC1(11),
  PC2(12),
  RAMP_AGC(17),
  RAMP_10(18),
  RAMP_30(19),

  F_BUS(1),
  T_BUS(2),
  BR_R(3),
  BR_X(4),
  BR_B(5),
  RATE_A(6),
  RATE_B(7),
  RATE_C(8),
  TAP(9),
  SHIFT(10),
  BR_STATUS(11),
  ANGMIN(12),
  ANGMAX(13),

  MODEL(1),
  STARTUP(2),
  SHUTDOWN(3),
  NCOST(4),
  COST(5),

  DC_STATUS(3);

  private final int number;

  MatrixColumn(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  String describe() {
    return name() + " (column " + number + ")";
  }
}
