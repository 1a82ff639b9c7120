package org.cbo4j.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cbo4j.InvalidInputException;

/** Finds the plugins in a folder. */
final class Plugins {
  /** A plugin's sub-folder may keep libraries one level further down, as in {@code lib/}. */
  private static final int DEPTH = 2;

  private Plugins() {}

  /** Returns the plugins in the order of their names, and reports what cannot be read. */
  static List<Plugin> in(Path folderOrJar, Consumer<InvalidInputException> faults) {
    List<Plugin> found = new ArrayList<>();
    for (Path place : orNone(() -> places(folderOrJar), faults)) {
      List<Path> jars = orNone(() -> jars(place, DEPTH), faults);
      if (!jars.isEmpty()) {
        found.add(new Plugin(place, jars));
      }
    }
    return found;
  }

  static <T> List<T> orNone(Supplier<List<T>> attempt, Consumer<InvalidInputException> faults) {
    try {
      return attempt.get();
    } catch (InvalidInputException e) {
      faults.accept(e);
      return List.of();
    }
  }

  private static List<Path> places(Path folderOrJar) {
    if (Files.isDirectory(folderOrJar)) {
      return entries(folderOrJar);
    }
    if (Files.isRegularFile(folderOrJar) && isJar(folderOrJar)) {
      return List.of(folderOrJar);
    }
    throw new InvalidInputException(
        "cannot load plugins from " + folderOrJar + ": it is not a folder or a JAR");
  }

  private static List<Path> jars(Path place, int depth) {
    if (!Files.isDirectory(place)) {
      return isJar(place) ? List.of(place) : List.of();
    }
    return depth == 0
        ? List.of()
        : entries(place).stream().flatMap(entry -> jars(entry, depth - 1).stream()).toList();
  }

  private static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  /** Leaves out hidden files, such as the {@code ._name.jar} that macOS adds to a copy. */
  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException("the plugin folder " + folder + " cannot be read: " + e, e);
    }
  }
}
