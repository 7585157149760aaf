package dev.rampline.model;

import dev.rampline.model.internal.Words;

/** Input that cannot be used. The message is one line that names the place and the cause. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(Words.printable(message));
  }

  /** The same fault, with the file, unit or field it lies in put in front. */
  public BadInputException within(String place) {
    return new BadInputException(place + ": " + getMessage());
  }
}
