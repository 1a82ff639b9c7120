package org.cbo4j.cli.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.ParseResult;

/** The files that a run may write. One counts as written only if it has changed on the disk. */
public final class WrittenFiles {
  private static final List<Kind> KINDS =
      List.of(
          new Kind("--save", "the model"),
          new Kind("--report", "the report"),
          new Kind("--history", "the history"),
          new Kind("--journal", "the journal"),
          new Kind("--checkpoint", "the checkpoint"),
          new Kind("--exec-folders", "a folder for each evaluation"));

  private final List<Watched> watched = new ArrayList<>();

  private record Kind(String option, String content) {}

  private record Watched(Kind kind, Path file, List<Object> before) {}

  /** Notes the state of the files that the arguments name, before the run. */
  public WrittenFiles(ParseResult arguments) {
    for (Kind kind : KINDS) {
      Path file = arguments.matchedOptionValue(kind.option(), null);
      if (file != null) {
        watched.add(new Watched(kind, file, state(file)));
      }
    }
  }

  /** Returns a line of the summary for each file, except those of the options that have failed. */
  public List<List<String>> lines(Set<String> failed) {
    List<List<String>> lines = new ArrayList<>();
    for (Watched one : watched) {
      List<Object> now = state(one.file());
      if (!now.isEmpty() && !now.equals(one.before()) && !failed.contains(one.kind().option())) {
        lines.add(List.of("wrote", one.file() + " (" + one.kind().content() + ")"));
      }
    }
    return lines;
  }

  private static List<Object> state(Path file) {
    try {
      BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(String.valueOf(state.fileKey()), state.lastModifiedTime(), state.size());
    } catch (IOException e) {
      return List.of();
    }
  }
}
