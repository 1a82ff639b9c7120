package org.cbo4j.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cbo4j.InvalidInputException;
import org.cbo4j.backend.BackendProvider;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The components that can be named in a {@link Spec}. Immutable and thread-safe.
 *
 * <pre>{@code
 * Objective f = Catalog.standard().create(Objective.class, Spec.parse("ackley(dim=20)"));
 * }</pre>
 */
public final class Catalog {
  static final List<Class<?>> SERVICES =
      List.of(
          ObjectiveProvider.class,
          OptimizerProvider.class,
          NoiseProvider.class,
          ScheduleProvider.class,
          EvaluatorProvider.class,
          BackendProvider.class,
          Provider.class);

  private static volatile @Nullable Catalog standard;

  private final Map<Key, Provider<?>> providers;

  private record Key(Class<?> kind, String name) {
    Key(Provider<?> provider) {
      this(provider.kind(), provider.name());
    }
  }

  private Catalog(Map<Key, Provider<?>> providers) {
    this.providers = providers;
  }

  /** Returns the catalog of every provider on the class path that holds cbo4j. */
  public static Catalog standard() {
    // Not a holder class: a clash of two providers must be an error that can be read, each time.
    Catalog catalog = standard;
    if (catalog == null) {
      catalog = of(discover(Catalog.class.getClassLoader()));
      standard = catalog;
    }
    return catalog;
  }

  /**
   * Returns the catalog of just these providers.
   *
   * @throws InvalidInputException if two of one kind share a name
   */
  public static Catalog of(Collection<? extends Provider<?>> providers) {
    Map<Key, Provider<?>> byName = new LinkedHashMap<>();
    for (Provider<?> provider : providers) {
      Provider<?> rival = byName.putIfAbsent(new Key(provider), provider);
      if (rival != null) {
        throw new InvalidInputException(
            "two providers share a name: " + rival + " and " + provider + "; remove one");
      }
    }
    return new Catalog(byName);
  }

  /** Returns this catalog with one more provider, which replaces any of its kind and name. */
  public Catalog with(Provider<?> provider) {
    Map<Key, Provider<?>> byName = new LinkedHashMap<>(providers);
    byName.put(new Key(provider), provider);
    return new Catalog(byName);
  }

  /**
   * Returns this catalog with the plugins of a folder, or with one JAR. Each JAR in the folder, and
   * each sub-folder of JARs, is one plugin. Its class loader shares only the JDK and cbo4j's public
   * API. Files that this catalog has loaded already are passed over. A plugin is trusted code and
   * runs with all rights of this process.
   *
   * @throws InvalidInputException naming the JAR, if a plugin cannot be used
   */
  public Catalog withPlugins(Path folderOrJar) {
    Catalog catalog = this;
    for (Plugin plugin :
        Plugins.in(
            folderOrJar,
            fault -> {
              throw fault;
            })) {
      catalog = catalog.plus(catalog.load(plugin));
    }
    return catalog;
  }

  /**
   * Like {@link #withPlugins}, for a folder that is scanned without being asked for. A plugin that
   * cannot be loaded is reported and left out. One of which this catalog holds another copy or
   * version, known by a provider of the same class, is passed over.
   *
   * @param leftOut is told the fault, which names the JAR
   * @throws InvalidInputException if two providers share a name, since either might be meant
   */
  public Catalog withOptionalPlugins(Path folderOrJar, Consumer<InvalidInputException> leftOut) {
    Set<String> present =
        providers.values().stream().map(Catalog::identity).collect(Collectors.toSet());
    Catalog catalog = this;
    for (Plugin plugin : Plugins.in(folderOrJar, leftOut)) {
      Catalog before = catalog;
      List<Provider<?>> found = Plugins.orNone(() -> before.load(plugin), leftOut);
      if (found.stream().map(Catalog::identity).noneMatch(present::contains)) {
        catalog = catalog.plus(found);
      }
    }
    return catalog;
  }

  private List<Provider<?>> load(Plugin plugin) {
    boolean loaded = providers.values().stream().map(Provider::pluginJars).anyMatch(plugin::is);
    return loaded ? List.of() : plugin.load();
  }

  private Catalog plus(List<Provider<?>> more) {
    List<Provider<?>> all = new ArrayList<>(providers.values());
    all.addAll(more);
    return of(all);
  }

  private static String identity(Provider<?> provider) {
    return provider.name() + " " + provider.getClass().getName();
  }

  /** Returns every provider, in the order of discovery. */
  public List<Provider<?>> providers() {
    return List.copyOf(providers.values());
  }

  /** Returns the providers of one kind, such as {@code Noise.class}. */
  @SuppressWarnings("unchecked") // A provider's kind is its type argument.
  public <T> List<Provider<T>> providers(Class<T> kind) {
    return providers.values().stream()
        .filter(provider -> provider.kind() == kind)
        .map(provider -> (Provider<T>) provider)
        .toList();
  }

  /**
   * Returns one provider.
   *
   * @throws InvalidInputException with the nearest names, if there is none
   */
  public <T> Provider<T> provider(Class<T> kind, String name) {
    List<Provider<T>> candidates = providers(kind);
    return candidates.stream()
        .filter(provider -> provider.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                unknown(
                    Provider.kindName(kind),
                    name,
                    candidates.stream().map(Provider::name).toList()));
  }

  private static InvalidInputException unknown(String kind, String name, List<String> known) {
    return new InvalidInputException(
        Artifacts.of(kind, name)
            .map(
                artifact ->
                    Messages.unknown(
                        kind,
                        name,
                        List.of(),
                        "it is in "
                            + artifact
                            + ", which must be on the class path or among the plugins"))
            .orElseGet(() -> Messages.unknown(kind, name, known)));
  }

  /**
   * Checks that every component and parameter in a spec exists, at any depth. It makes nothing, and
   * so needs no problem.
   *
   * @throws InvalidInputException with the nearest name, if one does not
   */
  public void checkNames(Class<?> kind, Spec spec) {
    Provider<?> provider = provider(kind, spec.name());
    Resolver.checkParameterNames(provider, spec.call());
    for (Parameter<?> parameter : provider.parameters()) {
      Term given = spec.call().arguments().get(parameter.name());
      if (given != null) {
        parameter.checkNames(given, this);
      }
    }
  }

  /**
   * Makes a component.
   *
   * @throws InvalidInputException if a name is unknown or a value is not allowed
   */
  public <T> T create(Class<T> kind, Spec spec) {
    return resolve(kind, spec).value();
  }

  /** Makes a component, and its spec with every default filled in. */
  public <T> Component<T> resolve(Class<T> kind, Spec spec) {
    return resolve(kind, spec, 1, 0);
  }

  /**
   * Like {@link #resolve(Class, Spec)}, for a problem whose size defaults may follow: see {@link
   * Arguments}.
   */
  public <T> Component<T> resolve(Class<T> kind, Spec spec, int dimension, int givenPoints) {
    return resolve(kind, spec, dimension, givenPoints, 1);
  }

  /**
   * Like {@link #resolve(Class, Spec, int, int)}, for a run of some {@link Arguments#parallel
   * width}.
   */
  public <T> Component<T> resolve(
      Class<T> kind, Spec spec, int dimension, int givenPoints, int parallel) {
    Resolved<T> resolved =
        new Resolver(this, dimension, givenPoints, parallel, new CopyOnWriteArraySet<>())
            .create(kind, spec.call());
    return new Component<>(resolved.value(), new Spec((Term.Call) resolved.echo()));
  }

  @Override
  public String toString() {
    return providers.isEmpty()
        ? "empty catalog"
        : "catalog of "
            + Messages.list(
                providers.values().stream()
                    .collect(
                        Collectors.groupingBy(
                            Provider::kindName, LinkedHashMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(
                        kind ->
                            kind.getValue()
                                + " "
                                + kind.getKey()
                                + (kind.getValue() == 1 ? "" : "s"))
                    .toList());
  }

  private static List<Provider<?>> discover(ClassLoader loader) {
    List<Provider<?>> found = new ArrayList<>();
    for (Class<?> service : SERVICES) {
      int first = found.size();
      for (Object provider : ServiceLoader.load(service, loader)) {
        found.add((Provider<?>) provider);
      }
      // A class path of "lib/*" has its JARs in the order of the file system. Lists must not.
      found.subList(first, found.size()).sort(Comparator.comparingInt(Catalog::rankOfModule));
    }
    return found;
  }

  private static int rankOfModule(Provider<?> provider) {
    String type = provider.getClass().getName();
    return type.startsWith("org.cbo4j.internal.")
        ? 0
        : type.startsWith("org.cbo4j.objectives.") ? 1 : 2;
  }
}
