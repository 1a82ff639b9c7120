package org.cbo4j.catalog;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;

/**
 * An objective in a form that an evaluator can send to another process: its spec with the JARs of
 * the plugins that it uses, or else its serialized self. The other process needs this one's class
 * path. The form holds code, so it is for sending to trusted peers and not for storing.
 */
public final class PortableObjective implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable String spec;
  private final byte[] serialized;

  /** The content of each JAR, by its path in a plugin folder. */
  private final TreeMap<String, byte[]> jars = new TreeMap<>();

  private PortableObjective(Objective serializable) {
    spec = null;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(serializable);
    } catch (NotSerializableException e) {
      throw refusal("it holds a " + e.getMessage() + ", which is not Serializable", e);
    } catch (IOException e) {
      throw refusal(e.toString(), e);
    }
    serialized = bytes.toByteArray();
  }

  private PortableObjective(Spec named, List<Provider<?>> providers) {
    spec = named.toString();
    serialized = new byte[0];
    if (!isText(named.call())) {
      throw refusal("a part of " + named + " was built in Java, and has no name", null);
    }
    List<PluginLoader> plugins = new ArrayList<>();
    for (Provider<?> provider : providers) {
      if (provider.getClass().getClassLoader() instanceof PluginLoader plugin) {
        if (!plugins.contains(plugin)) {
          plugins.add(plugin);
          plugin.jars().forEach(jar -> pack(jar, plugins.size()));
        }
      } else if (!isStandard(provider)) {
        throw refusal("the " + provider + " is not listed in META-INF/services", null);
      }
    }
  }

  /**
   * Packs an objective that has a spec or is {@link Serializable}.
   *
   * @throws InvalidInputException with the reason, if it cannot travel
   */
  public static PortableObjective of(Objective objective) {
    if (objective instanceof CatalogObjective made) {
      return new PortableObjective(made.resolved(), made.providers());
    }
    if (objective instanceof Serializable) {
      return new PortableObjective(objective);
    }
    return objective
        .spec()
        .filter(
            spec ->
                Catalog.standard().providers(Objective.class).stream()
                    .anyMatch(provider -> provider.name().equals(spec.name())))
        .map(spec -> new PortableObjective(spec, List.of()))
        .orElseThrow(
            () ->
                refusal(
                    "it is neither in the catalog nor Serializable; evaluate it on threads, or in"
                        + " Java cast a lambda to (Objective & Serializable)",
                    null));
  }

  /**
   * Makes a new copy of the objective in this process.
   *
   * @param folder a new or empty folder for the JARs, to be kept while the objective is in use
   * @throws InvalidInputException if this process lacks a class or a provider
   */
  public Objective open(Path folder) {
    try {
      if (spec == null) {
        return deserialize();
      }
      for (var jar : jars.entrySet()) {
        Path file = folder.resolve(jar.getKey());
        Files.createDirectories(file.getParent());
        Files.write(file, jar.getValue());
      }
      Catalog catalog =
          jars.isEmpty() ? Catalog.standard() : Catalog.standard().withPlugins(folder);
      return catalog.create(Objective.class, Spec.parse(spec));
    } catch (IOException | ClassNotFoundException e) {
      throw new InvalidInputException("the objective cannot be unpacked: " + e, e);
    }
  }

  private Objective deserialize() throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(serialized)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            try {
              ClassLoader context = Thread.currentThread().getContextClassLoader();
              return Class.forName(type.getName(), false, context);
            } catch (ClassNotFoundException e) {
              return super.resolveClass(type);
            }
          }
        }) {
      return (Objective) in.readObject();
    }
  }

  /** The number in its name keeps the JAR's place on the plugin's class path. */
  private void pack(Path jar, int plugin) {
    try {
      jars.put(
          String.format(Locale.ROOT, "%d/%04d-%s", plugin, jars.size(), jar.getFileName()),
          Files.readAllBytes(jar));
    } catch (IOException e) {
      throw refusal(jar + " cannot be read: " + e, e);
    }
  }

  private static boolean isStandard(Provider<?> provider) {
    return Catalog.standard().providers().stream()
        .anyMatch(
            other ->
                other.getClass() == provider.getClass() && other.name().equals(provider.name()));
  }

  private static boolean isText(Term term) {
    if (term instanceof Term.Call call) {
      return call.arguments().values().stream().allMatch(PortableObjective::isText);
    }
    if (term instanceof Term.Items items) {
      return items.values().stream().allMatch(PortableObjective::isText);
    }
    return !(term instanceof Term.Instance);
  }

  private static InvalidInputException refusal(String why, @Nullable Exception cause) {
    String message = "the objective cannot be sent to another process: " + why;
    return cause == null
        ? new InvalidInputException(message)
        : new InvalidInputException(message, cause);
  }

  @Override
  public String toString() {
    return "portable "
        + (spec == null ? "objective of " + serialized.length + " bytes" : Messages.cut(spec));
  }
}
