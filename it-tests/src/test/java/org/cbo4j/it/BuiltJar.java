package org.cbo4j.it;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Provider;

/** The JAR of a module, and what it offers. */
record BuiltJar(String module, String folder) {
  Path file() {
    String artifact = "cbo4j-" + Path.of(module).getFileName() + "-" + Launch.VERSION + ".jar";
    return Launch.ROOT.resolve(module).resolve(folder).resolve(artifact);
  }

  private boolean isPlugin() {
    return folder.startsWith("target/plugin");
  }

  /** Returns a loader that also has a plugin's libraries. */
  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>();
    try (Stream<Path> files = isPlugin() ? Files.list(file().getParent()) : Stream.of(file())) {
      for (Path jar : files.toList()) {
        urls.add(jar.toUri().toURL());
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), BuiltJar.class.getClassLoader());
  }

  /**
   * Returns the visible types outside the {@code internal} packages, in the order of their names.
   */
  List<Class<?>> publicTypes(ClassLoader loader) throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (JarFile jar = new JarFile(file().toFile())) {
      for (String name :
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.contains("/internal/"))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .sorted()
              .toList()) {
        types.add(Class.forName(name, false, loader));
      }
    }
    return types.stream().filter(Signatures::isVisible).toList();
  }

  List<Provider<?>> providers() {
    Catalog catalog =
        isPlugin()
            ? Catalog.standard().withPlugins(Launch.ROOT.resolve(module).resolve("target/plugin"))
            : Catalog.standard();
    return catalog.providers().stream()
        .filter(provider -> provider.origin().orElseThrow().endsWith(file().getFileName()))
        .toList();
  }
}
