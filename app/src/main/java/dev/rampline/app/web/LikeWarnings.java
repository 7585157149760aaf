package dev.rampline.app.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Warnings that differ only in their units, times and figures.
 *
 * @param pattern what they have in common, which stays the same from one schedule to the next
 */
record LikeWarnings<T>(String pattern, Excerpt<T> warnings) {
  private static final Pattern WORD = Pattern.compile("[^\\s/:;,()]+");
  private static final Pattern FIGURE_OR_POWER = Pattern.compile(".*\\d.*|[Mk]?W(h|th)?");
  private static final Pattern LIST_OF_BLANKS = Pattern.compile("#((, | and | )#)++");

  /** In the order of each group's first warning. */
  static <T> Excerpt<LikeWarnings<T>> among(List<T> all, Function<T, String> text, Fleet fleet) {
    Set<String> idWords =
        fleet.members().stream()
            .flatMap(unit -> WORD.matcher(unit.id()).results().map(word -> word.group()))
            .collect(Collectors.toSet());
    Map<String, List<T>> byPattern = new LinkedHashMap<>();
    for (T warning : all) {
      byPattern
          .computeIfAbsent(patternOf(text.apply(warning), idWords), unseen -> new ArrayList<>())
          .add(warning);
    }
    return Excerpt.of(
        byPattern.entrySet().stream()
            .map(group -> new LikeWarnings<>(group.getKey(), Excerpt.of(group.getValue())))
            .toList());
  }

  private static String patternOf(String text, Set<String> idWords) {
    String blanked =
        WORD.matcher(text)
            .replaceAll(
                word ->
                    idWords.contains(word.group())
                            || FIGURE_OR_POWER.matcher(word.group()).matches()
                        ? "#"
                        : Matcher.quoteReplacement(word.group()));
    return LIST_OF_BLANKS.matcher(blanked).replaceAll("#");
  }
}
