package dev.rampline.app.feed.words;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a price is counted in. A currency is named but never converted.
 *
 * @param hundredths whether it is cents, pence or the like
 */
public record Money(String name, boolean hundredths) {
  private record Spelling(Money money, Pattern pattern) {}

  /** Currencies whose code is no word or place, and so means money wherever it stands. */
  private static final String CODES =
      "eur|usd|gbp|chf|nok|sek|dkk|isk|pln|czk|huf|bgn|uah|aud|nzd|cad|sgd|jpy|cny|krw|inr|brl|mxn|zar";

  private static final String CENTS =
      "(?:(?:€|\\$|euro?|usd?)[ _-]?)?(?:cent(?:s|imes?)?|¢)|(?:€|\\$|euro?|usd?)(?:c|[ _-]?ct)|ct?[€$]";

  /** In lower case, the ways to write money that mean nothing else. */
  static final String PLAIN =
      CENTS
          + "|pence|gbx|[øö]re|rappen|euros?|dollars?|pounds? sterling|kron[eo]r|zł|kč|(?:us|au?|ca?|nz|r)\\$|\\p{Sc}|"
          + CODES;

  /** Those that need a unit beside them: CT is also Connecticut, P power and TOP a word. */
  static final String SHORT = "cts?|c|p|oe?re|rp\\.?|kr\\.?|pounds?";

  static final String ANY_CODE =
      Currency.getAvailableCurrencies().stream()
          .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
          .sorted()
          .collect(Collectors.joining("|"));

  private static final List<Spelling> SPELLINGS =
      List.of(
          spelled("ct", true, CENTS + "|cts?|c"),
          spelled("p", true, "pence|gbx|p"),
          spelled("øre", true, "(?:[øöo]|oe)re"),
          spelled("Rp", true, "rappen|rp\\.?"),
          spelled("EUR", false, "€|euros?"),
          spelled("GBP", false, "£|pound.*"),
          spelled("$", false, "dollars?|\\p{L}*\\$"),
          spelled("kr", false, "kr\\.?|kron[eo]r"),
          spelled("PLN", false, "zł"),
          spelled("CZK", false, "kč"));

  /** The money that a match of one of the patterns above spells. */
  static Money of(String spelling) {
    return SPELLINGS.stream()
        .filter(known -> known.pattern().matcher(spelling).matches())
        .map(Spelling::money)
        .findFirst()
        .orElseGet(() -> new Money(spelling.toUpperCase(Locale.ROOT), false));
  }

  /** Whether both can mean the same, as $ and USD can. */
  boolean agreesWith(Money other) {
    return equals(other) || isSignOf(other) || other.isSignOf(this);
  }

  /** A code ends in its currency's initial: D for a dollar, K for a krone. */
  private boolean isSignOf(Money code) {
    return (name.equals("$") && code.name.endsWith("D"))
        || (name.equals("kr") && code.name.endsWith("K"));
  }

  private static Spelling spelled(String name, boolean hundredths, String pattern) {
    return new Spelling(new Money(name, hundredths), Pattern.compile(pattern));
  }
}
