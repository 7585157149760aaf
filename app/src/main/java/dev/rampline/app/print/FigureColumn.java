package dev.rampline.app.print;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A column of a table whose rows are of type {@code R}.
 *
 * @param optional whether it is left out while it would hold only zeros
 * @param off the rows in which it reads "off" in place of its figure
 */
public record FigureColumn<R>(
    String title, Content content, boolean optional, ToDoubleFunction<R> value, Predicate<R> off) {
  /** What a column's figures are. */
  public enum Content {
    /** In MW or MWth. All such columns of a table share one unit. */
    POWER,
    /** Money, a price or an emission, whose digits follow the column's own size. */
    AMOUNT,
    /** A whole number, which a row for several intervals adds up. */
    COUNT,
    MILLISECONDS
  }

  public static <R> FigureColumn<R> of(String title, Content content, ToDoubleFunction<R> value) {
    return new FigureColumn<>(title, content, false, value, row -> false);
  }

  static <R> FigureColumn<R> powerIfAny(String title, ToDoubleFunction<R> value) {
    return new FigureColumn<>(title, Content.POWER, true, value, row -> false);
  }

  FigureColumn<R> offWhen(Predicate<R> test) {
    return new FigureColumn<>(title, content, optional, value, test);
  }

  /** The same column for rows that each stand for several of its own. */
  public <S> FigureColumn<S> averagedOver(Function<S, List<R>> parts) {
    return new FigureColumn<>(
        title,
        content,
        optional,
        row -> {
          DoubleStream values = parts.apply(row).stream().mapToDouble(value);
          return content == Content.COUNT ? values.sum() : values.average().orElse(0);
        },
        row -> parts.apply(row).stream().allMatch(off));
  }
}
