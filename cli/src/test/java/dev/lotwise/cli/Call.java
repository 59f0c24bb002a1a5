package dev.lotwise.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the program, and what came of it. */
record Call(int exitCode, String out, String err) {
  static Call of(Object... args) {
    return of(false, args);
  }

  static Call onTerminal(Object... args) {
    return of(true, args);
  }

  private static Call of(boolean interactive, Object[] args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Lotwise.execute(
            new Terminal(new PrintWriter(out), new PrintWriter(err), interactive),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Call(exitCode, out.toString(), err.toString());
  }
}
