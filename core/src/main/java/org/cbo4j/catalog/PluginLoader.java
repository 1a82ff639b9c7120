package org.cbo4j.catalog;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The class loader of one plugin. It sees the JDK, our public API and its own JARs. */
final class PluginLoader extends URLClassLoader {
  private static final Set<String> API =
      Set.of(
          "org.cbo4j",
          "org.cbo4j.backend",
          "org.cbo4j.catalog",
          "org.cbo4j.nn",
          "org.cbo4j.objectives",
          "org.cbo4j.pde",
          "org.cbo4j.spi");

  // The platform loader alone would also hand out the application's own named modules.
  private static final Set<String> JDK =
      ModuleLayer.boot().modules().stream()
          .filter(module -> module.getName().matches("(java|jdk)\\..*"))
          .flatMap(module -> module.getPackages().stream())
          .collect(Collectors.toUnmodifiableSet());

  static {
    registerAsParallelCapable();
  }

  private final List<Path> jars;

  PluginLoader(List<Path> jars) throws MalformedURLException {
    // Nothing is delegated to this parent. ServiceLoader walks up to it to find the JDK's own
    // services, some of which, such as the random generators of Java 17, are defined there.
    super(urls(jars), getSystemClassLoader());
    this.jars = jars.stream().map(Path::toAbsolutePath).toList();
  }

  private static URL[] urls(List<Path> jars) throws MalformedURLException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    return urls;
  }

  List<Path> jars() {
    return jars;
  }

  /**
   * Makes this the thread's context loader, where libraries look for their services, and returns
   * the one to put back.
   */
  @Nullable ClassLoader enter() {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(this);
    return before;
  }

  <T> T inContext(Supplier<T> code) {
    ClassLoader before = enter();
    try {
      return code.get();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String inPackage = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (API.contains(inPackage)) {
      return Class.forName(name, false, PluginLoader.class.getClassLoader());
    }
    if (JDK.contains(inPackage)) {
      try {
        return getPlatformClassLoader().loadClass(name);
      } catch (ClassNotFoundException e) {
        // Some libraries add classes to a package of the JDK, such as org.w3c.dom.
        return own(name);
      }
    }
    return own(name);
  }

  private Class<?> own(String name) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own == null ? getPlatformClassLoader().getResource(name) : own;
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> all = Collections.list(findResources(name));
    all.addAll(Collections.list(getPlatformClassLoader().getResources(name)));
    return Collections.enumeration(all);
  }
}
