package dev.lotwise.formats;

/** An input cannot be used. The message has one line for each fault, with its place and its fix. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }
}
