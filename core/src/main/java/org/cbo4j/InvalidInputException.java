package org.cbo4j;

/** A spec, a setting or a file is wrong. The message names the cause and, where known, the mend. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from a message that a user can act on. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception from a message that a user can act on, and the fault behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
