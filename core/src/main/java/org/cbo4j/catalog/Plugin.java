package org.cbo4j.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cbo4j.InvalidInputException;

/** The JARs that share one class loader, and the JAR or sub-folder that stands for them. */
record Plugin(Path place, List<Path> jars) {
  /** The providers that a bundled copy of cbo4j lists. The running copy has its own. */
  private static final Pattern BUILT_IN =
      Pattern.compile("org\\.cbo4j\\.(internal|nn|objectives|pde|vector)\\..*");

  /** Makes every provider that the JARs list. */
  List<Provider<?>> load() {
    Map<String, Path> listed = new LinkedHashMap<>();
    for (Path jar : jars) {
      listedIn(jar).forEach(name -> listed.putIfAbsent(name, jar));
    }
    if (listed.isEmpty()) {
      throw new InvalidInputException(
          "the plugin "
              + place
              + (jars.equals(List.of(place)) ? "" : " (" + fileNames() + ")")
              + " lists no provider in META-INF/services, in a file such as "
              + ObjectiveProvider.class.getName()
              + "; a library belongs in one sub-folder with the plugin that needs it");
    }
    try {
      PluginLoader loader = new PluginLoader(jars);
      List<Provider<?>> providers = new ArrayList<>();
      try {
        listed.forEach(
            (name, jar) -> providers.add(loader.inContext(() -> construct(name, jar, loader))));
      } catch (InvalidInputException e) {
        loader.close();
        throw e;
      }
      return providers;
    } catch (IOException e) {
      throw new InvalidInputException("the plugin " + place + " cannot be read: " + e, e);
    }
  }

  /** Returns whether these are the same files, by whatever paths. */
  boolean is(List<Path> others) {
    return others.size() == jars.size() && real(others).equals(real(jars));
  }

  private static List<Path> real(List<Path> files) {
    try {
      List<Path> real = new ArrayList<>();
      for (Path file : files) {
        real.add(file.toRealPath());
      }
      return real;
    } catch (IOException e) {
      return files; // Loading them reports the fault.
    }
  }

  private String fileNames() {
    return String.join(", ", jars.stream().limit(5).map(jar -> "" + jar.getFileName()).toList())
        + (jars.size() > 5 ? ", ..." : "");
  }

  // Not ServiceLoader: it passes over a damaged JAR in silence, and cannot skip a listed class.
  private static List<String> listedIn(Path jar) {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (Class<?> service : Catalog.SERVICES) {
        ZipEntry entry = zip.getEntry("META-INF/services/" + service.getName());
        if (entry != null) {
          try (InputStream in = zip.getInputStream(entry)) {
            new String(in.readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.replaceAll("\uFEFF|#.*", "").strip())
                .filter(name -> !name.isEmpty() && !BUILT_IN.matcher(name).matches())
                .forEach(names::add);
          }
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          "the plugin " + jar + " is not a readable JAR (" + e + "); copy or build it again", e);
    }
    return names;
  }

  private static Provider<?> construct(String name, Path jar, PluginLoader loader) {
    String start = "the plugin " + jar + " cannot be loaded: its provider " + name;
    try {
      Class<?> type = loader.loadClass(name);
      if (Provider.class.isAssignableFrom(type)) {
        return (Provider<?>) type.getConstructor().newInstance();
      }
    } catch (ClassNotFoundException e) {
      throw new InvalidInputException(
          start + " is listed in META-INF/services, but there is no such class", e);
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw new InvalidInputException(
          start + " must be a public, concrete class with a public constructor without arguments",
          e);
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      throw new InvalidInputException(start + " " + PluginFault.explain(e), e);
    }
    throw new InvalidInputException(start + " does not extend " + Provider.class.getName());
  }
}
