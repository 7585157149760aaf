package dev.rampline.app.kafka;

/** What is known of records that the broker has, and that were not rejected. */
public enum Verdict {
  ACCEPTED(""),
  NO_DISPATCHER("no dispatcher is running; what was sent waits in Kafka until one starts"),
  NOT_READ_YET("the dispatcher has not read it yet; what was sent waits in Kafka until it does"),
  HIDDEN(
      "cannot tell whether it was accepted; that takes the rights to describe the dispatcher's"
          + " group and to read its topics");

  private final String doubt;

  Verdict(String doubt) {
    this.doubt = doubt;
  }

  /** Why they are not known to be accepted; empty if they are. */
  public String doubt() {
    return doubt;
  }
}
