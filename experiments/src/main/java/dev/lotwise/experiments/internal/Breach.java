package dev.lotwise.experiments.internal;

/**
 * A broken rule of consistency. Study files and studies built in code share the rules, and each
 * tells a breach in its own way.
 *
 * @param place as a study file spells it, such as {@code lines[0].crew}
 * @param message words that follow the place, with the fix
 */
public record Breach(String place, String message) {
  @Override
  public String toString() {
    return place + " " + message;
  }
}
