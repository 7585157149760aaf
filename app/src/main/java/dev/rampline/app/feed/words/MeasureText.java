package dev.rampline.app.feed.words;

import dev.rampline.app.feed.words.Spellings.Spelling;
import dev.rampline.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a title, a cell or a sentence says of a unit other than a price's.
 *
 * @param measure the unit that it names; only a hint of the dimension if anything is unclear
 * @param unclear the part that belongs to a unit but is not understood
 * @param isFigure whether the unit is that of a number in the text, as in "5 MW plant"
 * @param rest the text without the unit
 */
public record MeasureText(
    @Nullable Measure measure, @Nullable String unclear, boolean isFigure, String rest) {
  /** The word "unit", as a pattern. */
  public static final String LABEL =
      "units?|uom|einheit(?:en)?|unit[eéaà]s?|unidad(?:es?)?|eenheid|enhe[dt]|単位|单位|單位|단위";

  private static final String WORD_START = "(?<!" + Spellings.LETTER + ")";
  private static final String WORD_END = "(?!" + Spellings.LETTER + ")";

  /** A factor at the end of the text before a unit, and what marks it as one. */
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?<cue>^|[(\\[*×]|"
              + WORD_START
              + "(?:x|in|en|(?:"
              + LABEL
              + ") ?[:=]|units of))? ?"
              + "(?<![\\d.,])(?<factor>"
              + Multiples.ANY
              + ")\\.?(?: of an?| of| de)?[ _]?[x×*]? ?$");

  private static final Pattern SIGNS = Pattern.compile(Multiples.SIGN + "+ ?$");

  /** After an energy, the time that it is for. */
  private static final Pattern PER_TIME =
      Pattern.compile(
          "(?: ?/ ?|[ _](?:per|pro|par|je)[ _])(?:(?<minutes>[1-9]\\d?)[ -]?(?:min(?:utes?)?|分)|(?<hour>h|hr|hour|stunde)"
              + "|(?<half>hh|half[ -]?hour)|(?<day>d|day|tag)|interval|step|period|quarter[ -]hour|viertelstunde)"
              + WORD_END);

  private static final Map<String, Integer> MINUTES = Map.of("half", 30, "hour", 60, "day", 1440);

  /** After a unit, what makes it another unit. */
  private static final Pattern GOES_ON =
      Pattern.compile(
          "[/·⋅*^]\\S|-?\\d(?![\\d\\p{L}])[)\\]]| ?/ ?\\S+[)\\]]|[ _](?:per|pro|par|je)[ _]| ?[x×*/] ?\\d| \\p{L}{1,3}-\\d");

  /** A scale that is left over when the unit has been taken out. */
  private static final Pattern SCALE =
      Pattern.compile(
          WORD_START
              + "(?<![\\d.,:])(?:"
              + Multiples.WORD
              + "|hundert|centaines?|mille|mil|duizend|tusen|tys|kilo|mega|lakhs?|crores?|billions?|mrd|miles de|dozens?|tens of|scaled|p\\.u\\.)(?![\\d.,:])"
              + WORD_END
              + "|% (?:of|von|de)|[(\\[][kmg] +[)\\]]|(?:[×*]|"
              + WORD_START
              + "x) ?(?:10|0[.,]|1[,.e])|[(\\[](?:10{3,}|10\\^-?\\d|0[.,]0*1)[)\\]]");

  /** Units that are not converted: in brackets by their look, and anywhere by their name. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?<=[(\\[])(?:\\S{1,6} ?/ ?(?:s|h|d|day|min|m2|[mk]wh?)|[km]?(?:wh?|j|cal) ?/ ?\\S{1,6}|%|\\S{0,4}[kmgt]wh?|[^\\p{ASCII}]+|a|v|mu|pu|hp|mm|h?pa|m3)(?=[)\\]])|"
              + WORD_START
              + "(?:[kmg]va(?:r?h|r)?|twh?|[kmt]j|[kmg]wp|(?:mm|k|m)?btu|[kmg]cal|therms?|ccf|langleys?|bft|beaufort|ft/s|cm/s)"
              + WORD_END);

  /** In "peakWh" or "mW", letter case does not settle the prefix. */
  private static final Pattern DOUBTFUL_PREFIX =
      Pattern.compile(
          "(?:" + Spellings.LETTER + "+k|" + WORD_START + "m|[¡-¿&&[^°]]\\S?k)Wh?" + WORD_END);

  /** A tool that splits names into words makes "K Wh" of kWh. */
  private static final Pattern SPLIT_PREFIX =
      Pattern.compile(WORD_START + "([kmg]) (?=wh?" + WORD_END + ")");

  /** Unmarked, a number from here up is too round for a label and too unsure for a factor. */
  private static final int ROUND_NUMBER = 1000;

  public static MeasureText read(String text) {
    String lower = SPLIT_PREFIX.matcher(Names.lower(text)).replaceAll("$1");
    List<MeasureText> found = new ArrayList<>();
    StringBuilder unread = new StringBuilder(lower);
    for (Spelling spelling : Spellings.ALL) {
      Matcher unit = spelling.pattern().matcher(unread.toString());
      while (unit.find()) {
        found.add(
            at(
                spelling.measure(),
                lower.substring(0, unit.start()),
                unit.group(),
                lower.substring(unit.end())));
        unread.replace(unit.start(), unit.end(), "§".repeat(unit.group().length()));
      }
    }
    Matcher prefix = DOUBTFUL_PREFIX.matcher(text);
    if (found.isEmpty()) {
      Matcher other = FOREIGN.matcher(lower);
      String unclear =
          other.find() || other.reset().usePattern(SCALE).find()
              ? other.group()
              : prefix.find() ? prefix.group() : null;
      return new MeasureText(null, unclear, false, lower);
    }
    List<MeasureText> plain = found.stream().filter(each -> !each.isFigure).toList();
    MeasureText first = plain.isEmpty() ? found.get(0) : plain.get(0);
    boolean doubtful =
        prefix.find()
            || SCALE.matcher(first.rest).find()
            || plain.stream().anyMatch(first::contradicts);
    return doubtful || first.unclear != null
        ? new MeasureText(first.measure, Words.quoted(inBrackets(text)), first.isFigure, first.rest)
        : first;
  }

  /** The unit of a text that holds nothing else; null if any of it is not understood. */
  public static @Nullable Measure whole(String text) {
    MeasureText read = read(text);
    return read.unclear == null
            && !read.isFigure
            && read.rest.matches("[()\\[\\] .]*(?:(?:in|wmo ?unit:)[ ]*)?")
        ? read.measure
        : null;
  }

  /** Whether it names a unit, known or not. */
  public boolean statesUnit() {
    return measure != null || unclear != null;
  }

  private boolean contradicts(MeasureText other) {
    return measure != null
        && other.measure != null
        && measure.dimension() == other.measure.dimension()
        && !measure.equals(other.measure);
  }

  private static String inBrackets(String text) {
    return text.replaceFirst("^[^(\\[]*[(\\[]([^()\\[\\]]+)[)\\]]$", "$1");
  }

  /** A spelling with what stands on either side of it. */
  private static MeasureText at(Measure spelled, String before, String unit, String after) {
    Matcher signs = SIGNS.matcher(before);
    boolean signed = signs.find();
    double scale = signed ? Multiples.ofSigns(signs.group().strip()) : 1;
    String head = signed ? before.substring(0, signs.start()) : before;
    Matcher factor = FACTOR.matcher(head);
    boolean figure = false;
    boolean unclear = false;
    if (factor.find()) {
      double multiple = Multiples.of(factor.group("factor"));
      if (factor.group("cue") != null || factor.group("factor").matches(Multiples.WORD)) {
        unclear = Double.isNaN(multiple);
        figure = unclear && !factor.group().contains(":");
        scale *= unclear ? 1 : multiple;
        head = head.substring(0, factor.start());
      } else {
        figure = true;
        unclear = multiple >= ROUND_NUMBER || multiple < 1;
      }
    }
    Measure measure = spelled.times(scale);
    Matcher time = PER_TIME.matcher(after);
    String tail = after;
    if (measure.perStep() && time.lookingAt()) {
      measure = over(measure, time);
      tail = after.substring(time.end());
    }
    unclear |= GOES_ON.matcher(tail).lookingAt();
    return new MeasureText(measure, unclear ? unit : null, figure, head + " " + tail);
  }

  private static Measure over(Measure energy, Matcher time) {
    if (time.group("minutes") != null) {
      return energy.per(Integer.parseInt(time.group("minutes")));
    }
    return MINUTES.entrySet().stream()
        .filter(span -> time.group(span.getKey()) != null)
        .findFirst()
        .map(span -> energy.per(span.getValue()))
        .orElse(energy);
  }
}
