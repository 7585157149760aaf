package dev.rampline.model.internal;

import dev.rampline.model.BadInputException;
import java.util.Collection;
import java.util.List;

/** The checks that the model's records share. Each fault names its field and its value. */
public final class Checks {
  /** Past this, a double no longer holds whole numbers exactly, let alone the tolerances. */
  public static final double LARGEST = 1e15;

  private static final int LONGEST_ID = 200;

  private Checks() {}

  public static void finite(String field, double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw fault(
          field,
          value,
          Double.isFinite(value) ? "is beyond the limit of 1e15" : "is not a finite number");
    }
  }

  public static void positive(String field, double value) {
    finite(field, value);
    if (value <= 0) {
      throw fault(field, value, "must be above 0");
    }
  }

  public static void notNegative(String field, double value) {
    finite(field, value);
    if (value < 0) {
      throw fault(field, value, "must not be negative");
    }
  }

  /** A limit that is not negative, and infinite where there is none. */
  public static void limit(String field, double value) {
    if (value != Double.POSITIVE_INFINITY) {
      notNegative(field, value);
    }
  }

  public static void between(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw fault(
          field, value, "must be from " + Words.number(least) + " to " + Words.number(most));
    }
  }

  public static void ordered(String lowField, double low, String highField, double high) {
    finite(lowField, low);
    finite(highField, high);
    if (low > high) {
      throw fault(lowField, low, "is above " + highField + " (" + Words.number(high) + ")");
    }
  }

  /** An immutable copy of a list whose every value is finite and at least {@code least}. */
  public static List<Double> atLeast(String field, List<Double> values, double least) {
    List<Double> copy = List.copyOf(values);
    for (int i = 0; i < copy.size(); i++) {
      double value = copy.get(i);
      if (!(value >= least && Math.abs(value) <= LARGEST)) {
        finite(field + "[" + i + "]", value);
        throw fault(field + "[" + i + "]", value, "must not be below " + Words.number(least));
      }
    }
    return copy;
  }

  public static List<Double> allFinite(String field, List<Double> values) {
    return atLeast(field, values, -LARGEST);
  }

  public static void count(String field, int count, int most) {
    if (count > most) {
      throw new BadInputException(field + " has " + count + " entries; the limit is " + most);
    }
  }

  public static void sameCount(String field, int count, String otherField, int otherCount) {
    if (count != otherCount) {
      throw new BadInputException(
          field
              + " has "
              + count
              + (count == 1 ? " entry" : " entries")
              + ", but "
              + otherField
              + " has "
              + otherCount);
    }
  }

  /** A name that is safe to show in a table or a log. */
  public static void id(String field, String id) {
    if (id.isBlank() || id.length() > LONGEST_ID || !Words.printable(id).equals(id)) {
      throw new BadInputException(
          field + " " + Words.quoted(id) + " must be 1 to " + LONGEST_ID + " printable characters");
    }
  }

  public static BadInputException fault(String field, double value, String problem) {
    return new BadInputException(field + " (" + Words.number(value) + ") " + problem);
  }

  /** The fault of an id that names no {@code what}, such as "hydro plant". */
  public static BadInputException unknown(
      String place, String id, String what, Collection<String> known) {
    return new BadInputException(
        place + ": " + Words.quoted(id) + " is not a " + what + Words.hint(id, known));
  }
}
