package dev.rampline.app.feed.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a price in a title, a cell or a flag: all of it, or nothing. */
public final class PriceUnitText {
  private static final String START = "(?:(?<!\\p{L})|(?=\\p{Sc}))";
  private static final String END = "(?![\\p{L}\\d])";
  private static final String PER = "[ _-]?(?:/|per|pro|par|por|pr\\.?|je)[ _-]?";
  private static final String BASIS = "(?:" + PriceBasis.ANY + ")" + END;
  private static final String PLAIN_MONEY = "(?:" + Money.PLAIN + ")";
  private static final String SHORT_MONEY = "(?:" + Money.SHORT + ")";

  /** Money per something, which no other quantity is in. */
  private static final Pattern RATE =
      Pattern.compile(
          START
              + anyOf(
                  PLAIN_MONEY + anyOf(PER + "[\\p{L}\\d]", "[ _-]?" + BASIS),
                  anyOf(SHORT_MONEY, Money.ANY_CODE) + PER + BASIS));

  private static final Pattern LONE_MONEY = Pattern.compile(START + PLAIN_MONEY + "(?!\\p{L})");

  /** The ways to state a unit or a part of it, the fullest first. */
  private static final List<Pattern> PARTS =
      List.of(
          Pattern.compile(START + money(PLAIN_MONEY) + anyOf(PER, "[ _-]?") + basis(BASIS)),
          Pattern.compile(
              START + money(anyOf(SHORT_MONEY, Money.ANY_CODE)) + " ?/ ?" + basis(BASIS)),
          // "CT per MWh" is a place's price, as nobody counts cents per MWh.
          Pattern.compile(
              START + money(SHORT_MONEY) + anyOf(PER, "[ _-]") + "(?!mw)" + basis(BASIS)),
          Pattern.compile(START + money(PLAIN_MONEY) + "(?!\\p{L})" + basis("")),
          Pattern.compile(
              money("") + anyOf("(?<!\\p{L})" + PER, "(?=[ _/-])" + PER) + basis(BASIS)),
          Pattern.compile(money("") + START + basis(anyOf(PriceBasis.ENERGY) + END)),
          Pattern.compile(
              "(?<=^|[(\\[]|§_|\\bin )" + money(SHORT_MONEY) + "(?=$|[)\\]])" + basis("")));

  /** Stands in the rest of a text for each part that was understood. */
  private static final String UNDERSTOOD = "§";

  private static final String MULTIPLE =
      "(?:0[.,]0*1|10+|1(?:[,.' ]000)+|'?000s?|10\\^?-?\\d|1e-?\\d)(?![\\d.,]*[\\d%])";

  /** What shows that a unit goes on beyond its understood parts. */
  private static final Pattern MORE_OF_A_UNIT =
      Pattern.compile(
          anyOf(
              "§ ?[/*×^]|/ ?§|§[ _-](?:per|pro|par|por|je)" + END,
              "§[_-](?:h|hr|hour|day|week|month|yr|year)" + END,
              "(?<!\\p{L})(?:\\p{L}{1,2}|[kmt] )§",
              "(?<!\\p{L})[kmt]" + PLAIN_MONEY + END + "|\\p{Sc}|[(\\[]%[)\\]]",
              "(?<![\\p{L}\\d])" + MULTIPLE + "[ _]?§",
              "(?:[(\\[*×/]|(?<!\\p{L})x) ?" + MULTIPLE + "(?! ?\\p{L})",
              "(?<!\\p{L})(?:tenths?|hundred(?:th)?s?|thousands?|millions?|mills?|mio|tsd)" + END,
              PER + "(?:[kmg]?wh?|[kmg]va?r?h?|mj|m?btu)" + END,
              "[(\\[]\\S+ ?/ ?(?:h|hr|d|day|month|year)[)\\]]"));

  /** The word in the place of the money, as in "Price/kWh" or "groszy/kWh". */
  private static final Pattern WORD_BEFORE = Pattern.compile("(\\p{L}+)\\.?[ _-]?§");

  private PriceUnitText() {}

  /** What a text states, which may be nothing; null if it holds a unit not wholly understood. */
  public static @Nullable PriceUnit read(String text) {
    List<PriceUnit> parts = new ArrayList<>();
    String rest = takeParts(text, parts);
    PriceUnit unit = PriceUnit.UNSTATED;
    for (PriceUnit part : parts) {
      unit = unit.and(part);
      if (unit == null) {
        return null;
      }
    }
    Matcher before = WORD_BEFORE.matcher(rest);
    boolean unknownMoney =
        unit.money() == null && before.find() && !PriceWords.canPrecedeUnit(before.group(1));
    boolean otherUnit = !unit.isWhole() && Measure.in(rest) != null;
    return unknownMoney || otherUnit || MORE_OF_A_UNIT.matcher(rest).find() ? null : unit;
  }

  /** Whether a text is a price's unit, or a part of one, and nothing else. */
  public static boolean isUnit(String text) {
    return takeParts(text, new ArrayList<>()).matches("[(\\[ ]*§[§)\\] ]*");
  }

  /** Whether a text holds money per something, understood or not. */
  public static boolean hasRate(String text) {
    return RATE.matcher(lower(text)).find();
  }

  public static boolean hasMoney(String text) {
    return LONE_MONEY.matcher(lower(text)).find() || hasRate(text);
  }

  /** Adds the parts that a text states, and returns the rest of it. */
  private static String takeParts(String text, List<PriceUnit> parts) {
    String rest = lower(text);
    for (Pattern pattern : PARTS) {
      Matcher part = pattern.matcher(rest);
      while (part.find()) {
        String money = part.group("money");
        String basis = part.group("basis");
        parts.add(
            new PriceUnit(
                money.isEmpty() ? null : Money.of(money),
                basis.isEmpty() ? null : PriceBasis.of(basis)));
      }
      rest = part.replaceAll(UNDERSTOOD);
    }
    return rest;
  }

  /** Only its letter case tells GBp, which is pence, from GBP. */
  private static String lower(String text) {
    return Names.lower(text.replace("GBp", "GBX"));
  }

  private static String money(String pattern) {
    return "(?<money>" + pattern + ")";
  }

  private static String basis(String pattern) {
    return "(?<basis>" + pattern + ")";
  }

  private static String anyOf(String... patterns) {
    return "(?:" + String.join("|", patterns) + ")";
  }
}
