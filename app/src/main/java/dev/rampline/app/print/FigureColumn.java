package dev.rampline.app.print;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A column of a table whose rows are of type {@code R}.
 *
 * @param optional whether it is left out while it would hold only zeros
 */
public record FigureColumn<R>(
    String title, Content content, boolean optional, ToDoubleFunction<R> value) {
  /** What a column's figures are. */
  public enum Content {
    /** In MW or MWth. All such columns of a table share one unit. */
    POWER,
    /** Money, a price or an emission, whose digits follow the column's own size. */
    AMOUNT,
    MILLISECONDS
  }

  public static <R> FigureColumn<R> of(String title, Content content, ToDoubleFunction<R> value) {
    return new FigureColumn<>(title, content, false, value);
  }

  static <R> FigureColumn<R> powerIfAny(String title, ToDoubleFunction<R> value) {
    return new FigureColumn<>(title, Content.POWER, true, value);
  }

  /** The same column for rows that each stand for several of its own. */
  public <S> FigureColumn<S> averagedOver(Function<S, List<R>> parts) {
    return new FigureColumn<>(
        title,
        content,
        optional,
        row -> parts.apply(row).stream().mapToDouble(value).average().orElse(0));
  }
}
