package dev.rampline.app.feed.words;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares what people type, whatever its case, accents, width and punctuation. */
public final class Names {
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x00]");

  /** Made plain without a mark before it, the power in 10⁴ would give 104. */
  private static final Pattern RAISED = Pattern.compile("(?<=10)(?=[⁻¹²³⁴-⁹])");

  private Names() {}

  /** Without padding, and with no-break spaces, full-width forms and minus signs made plain. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) == 0) {
        String usual =
            Normalizer.normalize(RAISED.matcher(text).replaceAll("^"), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        return INVISIBLE.matcher(usual).replaceAll("").strip();
      }
    }
    return text.strip();
  }

  /** Lower case with the punctuation kept: "loadKW (Σ)" is "load kw (σ)". */
  static String lower(String text) {
    return CAMEL_HUMP.matcher(plain(text)).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  /** Lower-case words with a space between: "HourEnding_UTC" is "hour ending utc". */
  public static String words(String text) {
    String bare =
        ACCENTS.matcher(Normalizer.normalize(lower(text), Normalizer.Form.NFD)).replaceAll("");
    // Composing again restores Korean syllables.
    return PUNCTUATION
        .matcher(Normalizer.normalize(bare, Normalizer.Form.NFC))
        .replaceAll(" ")
        .strip();
  }

  public static String key(String text) {
    return words(text).replace(" ", "");
  }
}
