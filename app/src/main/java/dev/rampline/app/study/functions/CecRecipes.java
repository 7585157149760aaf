package dev.rampline.app.study.functions;

import static dev.rampline.app.study.functions.CecShape.ACKLEY;
import static dev.rampline.app.study.functions.CecShape.BENT_CIGAR;
import static dev.rampline.app.study.functions.CecShape.DISCUS;
import static dev.rampline.app.study.functions.CecShape.ELLIPTIC;
import static dev.rampline.app.study.functions.CecShape.GRIEWANK;
import static dev.rampline.app.study.functions.CecShape.GRIEWANK_ROSENBROCK;
import static dev.rampline.app.study.functions.CecShape.HAPPY_CAT;
import static dev.rampline.app.study.functions.CecShape.HG_BAT;
import static dev.rampline.app.study.functions.CecShape.KATSUURA;
import static dev.rampline.app.study.functions.CecShape.LEVY;
import static dev.rampline.app.study.functions.CecShape.RASTRIGIN;
import static dev.rampline.app.study.functions.CecShape.ROSENBROCK;
import static dev.rampline.app.study.functions.CecShape.SCHAFFER_F6;
import static dev.rampline.app.study.functions.CecShape.SCHWEFEL;
import static dev.rampline.app.study.functions.CecShape.WEIERSTRASS;
import static dev.rampline.app.study.functions.CecShape.ZAKHAROV;

import dev.rampline.app.study.functions.CecComposition.Basin;
import dev.rampline.app.study.functions.CecHybrid.Group;
import java.util.List;

/** What each CEC 2017 function is made of, by its number in the official program. */
final class CecRecipes {
  private static final Lunacek LUNACEK = new Lunacek();
  private static final SchafferF7 SCHAFFER_F7 = new SchafferF7();

  private CecRecipes() {}

  static CecRecipe recipe(int number) {
    return switch (number) {
      case 1 -> BENT_CIGAR;
      case 3 -> ZAKHAROV;
      case 4 -> ROSENBROCK;
      // The report rounds F8's variables, but in the program the rounding has no effect.
      case 5, 8 -> RASTRIGIN;
      case 6 -> SCHAFFER_F7;
      case 7 -> LUNACEK;
      case 9 -> LEVY;
      case 10 -> SCHWEFEL;
      case 11 ->
          hybrid(new Group(ZAKHAROV, 20), new Group(ROSENBROCK, 40), new Group(RASTRIGIN, 40));
      case 12 ->
          hybrid(new Group(ELLIPTIC, 30), new Group(SCHWEFEL, 30), new Group(BENT_CIGAR, 40));
      case 13 ->
          hybrid(new Group(BENT_CIGAR, 30), new Group(ROSENBROCK, 30), new Group(LUNACEK, 40));
      case 14 ->
          hybrid(
              new Group(ELLIPTIC, 20),
              new Group(ACKLEY, 20),
              new Group(SCHAFFER_F7, 20),
              new Group(RASTRIGIN, 40));
      case 15 ->
          hybrid(
              new Group(BENT_CIGAR, 20),
              new Group(HG_BAT, 20),
              new Group(RASTRIGIN, 30),
              new Group(ROSENBROCK, 30));
      case 16 ->
          hybrid(
              new Group(SCHAFFER_F6, 20),
              new Group(HG_BAT, 20),
              new Group(ROSENBROCK, 30),
              new Group(SCHWEFEL, 30));
      case 17 ->
          hybrid(
              new Group(KATSUURA, 10),
              new Group(ACKLEY, 20),
              new Group(GRIEWANK_ROSENBROCK, 20),
              new Group(SCHWEFEL, 20),
              new Group(RASTRIGIN, 30));
      case 18 ->
          hybrid(
              new Group(ELLIPTIC, 20),
              new Group(ACKLEY, 20),
              new Group(RASTRIGIN, 20),
              new Group(HG_BAT, 20),
              new Group(DISCUS, 20));
      case 19 ->
          hybrid(
              new Group(BENT_CIGAR, 20),
              new Group(RASTRIGIN, 20),
              new Group(GRIEWANK_ROSENBROCK, 20),
              new Group(WEIERSTRASS, 20),
              new Group(SCHAFFER_F6, 20));
      case 20 ->
          hybrid(
              new Group(HG_BAT, 10),
              new Group(KATSUURA, 10),
              new Group(ACKLEY, 20),
              new Group(RASTRIGIN, 20),
              new Group(SCHWEFEL, 20),
              new Group(SCHAFFER_F7, 20));
      case 21 ->
          composition(
              new Basin(ROSENBROCK, 10, 1),
              new Basin(ELLIPTIC, 20, 1e-6),
              new Basin(RASTRIGIN, 30, 1));
      case 22 ->
          composition(
              new Basin(RASTRIGIN, 10, 1), new Basin(GRIEWANK, 20, 10), new Basin(SCHWEFEL, 30, 1));
      case 23 ->
          composition(
              new Basin(ROSENBROCK, 10, 1),
              new Basin(ACKLEY, 20, 10),
              new Basin(SCHWEFEL, 30, 1),
              new Basin(RASTRIGIN, 40, 1));
      case 24 ->
          composition(
              new Basin(ACKLEY, 10, 10),
              new Basin(ELLIPTIC, 20, 1e-6),
              new Basin(GRIEWANK, 30, 10),
              new Basin(RASTRIGIN, 40, 1));
      case 25 ->
          composition(
              new Basin(RASTRIGIN, 10, 10),
              new Basin(HAPPY_CAT, 20, 1),
              new Basin(ACKLEY, 30, 10),
              new Basin(DISCUS, 40, 1e-6),
              new Basin(ROSENBROCK, 50, 1));
      case 26 ->
          composition(
              new Basin(SCHAFFER_F6, 10, 5e-4),
              new Basin(SCHWEFEL, 20, 1),
              new Basin(GRIEWANK, 20, 10),
              new Basin(ROSENBROCK, 30, 1),
              new Basin(RASTRIGIN, 40, 10));
      case 27 ->
          composition(
              new Basin(HG_BAT, 10, 10),
              new Basin(RASTRIGIN, 20, 10),
              new Basin(SCHWEFEL, 30, 2.5),
              new Basin(BENT_CIGAR, 40, 1e-26),
              new Basin(ELLIPTIC, 50, 1e-6),
              new Basin(SCHAFFER_F6, 60, 5e-4));
      case 28 ->
          composition(
              new Basin(ACKLEY, 10, 10),
              new Basin(GRIEWANK, 20, 10),
              new Basin(DISCUS, 30, 1e-6),
              new Basin(ROSENBROCK, 40, 1),
              new Basin(HAPPY_CAT, 50, 1),
              new Basin(SCHAFFER_F6, 60, 5e-4));
      case 29 ->
          composition(
              new Basin(recipe(15), 10, 1),
              new Basin(recipe(16), 30, 1),
              new Basin(recipe(17), 50, 1));
      case 30 ->
          composition(
              new Basin(recipe(15), 10, 1),
              new Basin(recipe(18), 30, 1),
              new Basin(recipe(19), 50, 1));
      default -> throw new IllegalArgumentException("CEC 2017 has no F" + number);
    };
  }

  private static CecRecipe hybrid(Group... groups) {
    return new CecHybrid(List.of(groups));
  }

  private static CecRecipe composition(Basin... basins) {
    return new CecComposition(List.of(basins));
  }
}
