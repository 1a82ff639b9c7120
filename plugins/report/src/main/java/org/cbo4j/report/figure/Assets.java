package org.cbo4j.report.figure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The style and the script that every page carries. */
final class Assets {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  private Assets() {}

  static String style() {
    return read(UPLOT + "dist/uPlot.min.css") + "\n" + read("page.css");
  }

  static String script() {
    return "/* uPlot: "
        + read(UPLOT + "LICENSE")
        + " */\n"
        + Stream.of(
                UPLOT + "dist/uPlot.iife.min.js",
                "scale.js",
                "plot.js",
                "stages.js",
                "chart.js",
                "ranks.js",
                "heatmap.js",
                "swarm.js",
                "page.js")
            .map(Assets::read)
            .collect(Collectors.joining("\n"));
  }

  /** Returns the source expression by which a Content-Security-Policy allows just this text. */
  static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** A browser drops carriage returns before it takes the hash. */
  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
