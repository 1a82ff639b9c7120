package org.cbo4j.catalog;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.cbo4j.InvalidInputException;

/** Loads the providers in a folder of plugins. */
final class Plugins {
  private Plugins() {}

  static List<Provider<?>> load(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException("the plugin folder " + folder + " is not a folder");
    }
    List<Provider<?>> found = new ArrayList<>();
    for (Path entry : entries(folder)) {
      List<Path> jars =
          (Files.isDirectory(entry) ? entries(entry) : List.of(entry))
              .stream().filter(Plugins::isJar).toList();
      if (!jars.isEmpty()) {
        found.addAll(load(entry, jars));
      }
    }
    return found;
  }

  private static List<Provider<?>> load(Path plugin, List<Path> jars) {
    try {
      URL[] urls = new URL[jars.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = jars.get(i).toUri().toURL();
      }
      ClassLoader loader = new URLClassLoader(urls, Plugins.class.getClassLoader());
      List<Provider<?>> own =
          Catalog.discover(loader).stream()
              .filter(provider -> provider.getClass().getClassLoader() == loader)
              .toList();
      if (own.isEmpty()) {
        throw new InvalidInputException(
            "the plugin " + plugin + " lists no provider in META-INF/services");
      }
      return own;
    } catch (IOException | ServiceConfigurationError | LinkageError e) {
      throw new InvalidInputException("the plugin " + plugin + " cannot be loaded: " + e, e);
    }
  }

  private static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && Files.isRegularFile(file);
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new InvalidInputException("the plugin folder " + folder + " cannot be read: " + e, e);
    }
  }
}
