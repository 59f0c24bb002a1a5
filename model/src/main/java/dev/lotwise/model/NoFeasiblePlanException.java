package dev.lotwise.model;

/** No plan meets the requirements. The message says what is lacking, where, and what to change. */
public final class NoFeasiblePlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoFeasiblePlanException(String message) {
    super(message);
  }
}
