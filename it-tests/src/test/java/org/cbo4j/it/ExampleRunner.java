package org.cbo4j.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.Callable;

/** Runs the named classes, and writes each one's output and failure to files of its name. */
final class ExampleRunner {
  private ExampleRunner() {}

  public static void main(String[] names) throws IOException {
    for (String name : names) {
      try (PrintStream output = new PrintStream(name + ".output", UTF_8);
          PrintStream failure = new PrintStream(name + ".failure", UTF_8)) {
        System.setOut(output);
        try {
          Class.forName(name).asSubclass(Callable.class).getConstructor().newInstance().call();
        } catch (Exception | AssertionError e) {
          e.printStackTrace(failure);
        }
      }
    }
  }
}
