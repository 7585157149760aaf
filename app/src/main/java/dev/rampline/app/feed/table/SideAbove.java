package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.words.Names;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds in the text above a table whether its stamps start or end their steps. */
public final class SideAbove {
  private static final String STEP =
      "(period|interval|hour|step|stunde|zeitraum|heure|hora|ora|uur|tijdvak|measurement|averag)";

  /** Words for the stamp itself, after which a side needs no word for the step. */
  private static final String STAMP =
      "(stamp|label|convention|stempel|horodat|zeitbezug|\\btimes? (\\w+ )?(marks?|refers?|denotes?|indicates?|(is|are) (at )?the)\\b|時刻|时间戳)";

  private static final Pattern END =
      side(
          "end|ends|ending|ended|ende|einde?|fin|fine|fim|final|終了|结束",
          "right (label|edge|align)|label(l?ed)? right|\\b(preceding|previous|vorangegangen\\w*|vorherig\\w*) (\\w+ ){0,2}(hour|interval|minute|stunde)"
              + "|(hour|interval|minutes|period) (before|prior to|up to) the (time|stamp)|(heure|intervalle|hora|intervalo) (precedent|anterior)");
  private static final Pattern START =
      side(
          "starts?|starting|begin|beginn|beginning|anfang|debut|inicio|inizio|comienzo|開始|开始",
          "left (label|edge|align)|label(l?ed)? left|\\bfollowing (hour|interval)");

  private static final Pattern STAMP_AND_STEP = Pattern.compile(STAMP + ".*" + STEP);

  /** "Period end: 2026-03-31" and "End of hourly data" are about the file, not about its steps. */
  private static final Pattern OF_THE_FILE =
      Pattern.compile(
          "(?i)billing|reporting period|end of (\\w+ )?(data|file|header|report)|"
              + "(end|start|begin|anfang|fin|d[eé]but|inicio)\\w*( (of|de|des)( the)? \\S+| date| time| on)?[:= ]+"
              + "(\\d{4}|\\d+[-/.:]\\d|(\\d\\d?\\.? )?(jan|feb|m[aä]r(ch|z|\\b)|apr|ma[yi]\\b|ju[nl]|aug|sep|o[ck]t|nov|de[cz]))");

  private static final Pattern NEGATION =
      Pattern.compile("\\b(not|nicht|pas|niet|rather than|instead of)\\b.*");

  private SideAbove() {}

  /** Null if the text does not say; with a warning if it seems to, in words that are not known. */
  public static @Nullable Side of(
      Layout layout, TimeColumns times, TableColumn values, Consumer<String> notes) {
    List<String> clauses =
        TableLegend.of(layout)
            .aboutAll(
                column -> !column.equals(values) && !times.all().contains(column),
                clause ->
                    Stream.of(START, END, STAMP_AND_STEP)
                            .anyMatch(side -> side.matcher(Names.words(clause)).find())
                        && !OF_THE_FILE.matcher(clause).find());
    String start = first(START, clauses);
    String end = first(END, clauses);
    if (start != null && end != null) {
      throw new BadInputException(
          "the text above the table speaks of both the start and the end of a step, in "
              + Words.quoted(end)
              + "; give --stamp start or --stamp end");
    }
    if (start == null && end == null && !clauses.isEmpty()) {
      notes.accept(
          "warning: the text above the table says "
              + Words.quoted(clauses.get(0))
              + ", which was not understood; if times mark the end of their step, give --stamp end");
    }
    return end != null ? Side.END : start != null ? Side.START : null;
  }

  private static @Nullable String first(Pattern side, List<String> clauses) {
    return clauses.stream()
        .filter(
            clause -> side.matcher(NEGATION.matcher(Names.words(clause)).replaceFirst("")).find())
        .findFirst()
        .orElse(null);
  }

  /** "End of the period", "hour ending", "Intervallende" or "stamps mark the end". */
  private static Pattern side(String words, String otherPhrases) {
    String side = "(" + words + ")(?![a-z])";
    return Pattern.compile(
        String.join(
            "|",
            "\\b" + side + " (of|d[eiou]\\w*|van|eines|einer|jede\\w) (\\w+ ){0,3}\\w*" + STEP,
            STEP + "(l|e|en|n|s)? ?" + side,
            "\\b" + side + " (intervall|period)",
            STAMP + ".*(?<![a-z])" + side,
            "\\b" + side + " (time ?)?stamp",
            otherPhrases));
  }
}
