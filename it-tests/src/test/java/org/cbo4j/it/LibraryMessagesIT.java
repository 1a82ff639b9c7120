package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Provider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A library's messages speak to a Java programmer. */
class LibraryMessagesIT {
  /** Comments and characters are matched too, so that a quote in them starts no string. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*.*?\\*/|'(?:\\\\.|[^'\\\\])'|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"",
          Pattern.DOTALL);

  /** A flag, the start of one, or a command. Those of java and javac are no flags of ours. */
  private static final Pattern COMMAND_LINE =
      Pattern.compile(
          "(?<![-<!\\w])--(?!add-modules|release )([a-z]|\"$)|(?<![-\\w])cbo (minimize|fit|predict|resume|poisson|reproduce|list|describe|info|reference|completion|\"$)");

  /** The report is left out: a page shows the command that made it. */
  static Stream<BuiltJar> libraries() {
    return PublicApiIT.jars().stream()
        .filter(jar -> !List.of("cli", "plugins/report").contains(jar.module()));
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void noTextNamesAFlagOrACommand(BuiltJar jar) throws IOException {
    try (Stream<Path> files = Files.walk(Launch.ROOT.resolve(jar.module()).resolve("src/main"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        String joined = Files.readString(file).replaceAll("(?<!\\\\)\"\\s+\\+\\s+\"", "");
        assertThat(TOKEN.matcher(joined).results().map(MatchResult::group))
            .as(file.toString())
            .noneMatch(token -> token.startsWith("\"") && COMMAND_LINE.matcher(token).find());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aComponentThatCoreLacksIsAnsweredWithItsArtifact(BuiltJar jar) {
    if (jar.module().equals("core") || !Files.exists(jar.file())) {
      return;
    }
    Catalog empty = Catalog.of(List.of());
    for (Provider<?> provider : jar.providers()) {
      // One cannot ask for a kind without the artifact that declares it.
      if (!provider.kind().getName().startsWith("org.cbo4j.nn.")) {
        assertThatThrownBy(() -> empty.provider(provider.kind(), provider.name()))
            .hasMessageContaining("org.cbo4j:cbo4j-" + Path.of(jar.module()).getFileName());
      }
    }
  }
}
