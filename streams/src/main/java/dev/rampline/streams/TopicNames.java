package dev.rampline.streams;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of one installation's topics and subjects. Not API. */
public record TopicNames(String prefix) {
  private static final Pattern LEGAL = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

  /** Leaves room, in Kafka's 249 characters, for what is put after it. */
  private static final int LONGEST_PREFIX = 100;

  public static final TopicNames USUAL = new TopicNames("rampline");

  public TopicNames {
    if (prefix.length() > LONGEST_PREFIX || !LEGAL.matcher(prefix).matches()) {
      throw new BadInputException(
          Words.quoted(prefix)
              + " is no prefix for topics: use up to "
              + LONGEST_PREFIX
              + " of a-z, A-Z, 0-9, '.', '_' and '-', and begin with a letter or a digit");
    }
  }

  /** By the setting {@link DispatchSettings#PREFIX_CONFIG}. */
  public static TopicNames in(Map<String, ?> settings) {
    Object prefix = settings.get(DispatchSettings.PREFIX_CONFIG);
    try {
      return prefix == null ? USUAL : new TopicNames(prefix.toString());
    } catch (BadInputException bad) {
      throw bad.within(DispatchSettings.PREFIX_CONFIG);
    }
  }

  /** The prefix of a name such as {@code staging.load}; empty if it is not that of an input. */
  public static Optional<String> prefixOfInput(String topicName) {
    return Stream.of(Topic.values())
        .filter(topic -> topic.isInput() && topicName.endsWith(suffix(topic)))
        .map(topic -> topicName.substring(0, topicName.lastIndexOf('.')))
        .findAny();
  }

  /** Kafka Streams' topic between the two halves of the topology. */
  public static String repartition(String applicationId) {
    return applicationId + "-" + DispatchTopology.REPARTITION + "-repartition";
  }

  /** Kafka Streams' topic for the state store. */
  public static String changelog(String applicationId) {
    return applicationId + "-" + DispatchTopology.STORE + "-changelog";
  }

  public String of(Topic topic) {
    return prefix + suffix(topic);
  }

  public String valueSubject(Topic topic) {
    return of(topic) + "-value";
  }

  public String keySubject(Topic topic) {
    return of(topic) + "-key";
  }

  private static String suffix(Topic topic) {
    return "." + Words.hyphenated(topic);
  }
}
