package org.cbo4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The {@code cbo} of this checkout and that of release 0.1.0, both built and ready to be timed.
 *
 * @param release absent if it can be neither found nor built
 */
record Launchers(Command current, Command release) {
  private static final Path ROOT = Path.of(System.getProperty("cbo4j.root", "."));
  private static final String RELEASE_COMMIT = "e3e882f";
  private static final int MOST_SECONDS_TO_ARCHIVE = 60;

  static Launchers prepare() throws IOException, InterruptedException {
    Command current = built(ROOT);
    awaitClassData();
    try {
      String given = System.getProperty("release");
      return new Launchers(current, built(given == null ? exportRelease() : Path.of(given)));
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.out.printf(
          "Release 0.1.0 is left out: it needs commit %s in git's history, or a checkout in -Drelease.%n%n",
          RELEASE_COMMIT);
      return new Launchers(current, Command.ABSENT);
    }
  }

  /** A checkout's launcher builds it if that is needed. */
  private static Command built(Path checkout) throws IOException, InterruptedException {
    Command cbo = Command.of(checkout.resolve("cbo").toString());
    System.err.print(checkout + " has " + cbo.with("--version").run());
    return cbo;
  }

  /** A first launch has the class-data archive made in the background, under a claim. */
  private static void awaitClassData() throws IOException, InterruptedException {
    for (int second = 0; second < MOST_SECONDS_TO_ARCHIVE; second++) {
      Thread.sleep(1000);
      try (Stream<Path> files = Files.walk(ROOT.resolve("cli/target/unpacked"), 4)) {
        if (files.noneMatch(file -> file.toString().endsWith(".claim"))) {
          return;
        }
      }
    }
    System.err.println("the class-data archive was not made, so launches are slower");
  }

  /** Returns the sources of the release, which stay until the next {@code mvn clean}. */
  private static Path exportRelease() throws IOException, InterruptedException {
    Path checkout = ROOT.resolve("it-tests/target/release-0.1.0").toAbsolutePath();
    if (!Files.isDirectory(checkout)) {
      String tar = checkout + ".tar";
      Command.of("git", "-C", ROOT.toString(), "archive", "-o", tar, RELEASE_COMMIT).run();
      Path partial = Files.createTempDirectory(checkout.getParent(), "release");
      Command.of("tar", "-xf", tar, "-C", partial.toString()).run();
      Files.move(partial, checkout);
      Files.delete(Path.of(tar));
    }
    return checkout;
  }
}
