package org.cbo4j.catalog;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cbo4j.InvalidInputException;

/**
 * Declares a component and makes it. Extend the subclass for its kind, such as {@link
 * ObjectiveProvider}, give it a public constructor without arguments, and list it in {@code
 * META-INF/services} under that subclass's name. A kind that core does not know is listed under
 * this class's name.
 *
 * @param <T> the kind of component
 */
public abstract class Provider<T> {
  private final Class<T> kind;
  private final String name;
  private final String summary;
  private final List<Parameter<?>> parameters;

  /** Declares the name, a one-line summary, and the parameters in the order in which they print. */
  protected Provider(Class<T> kind, String name, String summary, Parameter<?>... parameters) {
    this.kind = kind;
    this.name = Spec.checkName(name);
    this.summary = summary;
    this.parameters = List.of(parameters);
    if (this.parameters.stream().map(Parameter::name).distinct().count() < parameters.length) {
      throw new IllegalArgumentException(name + " declares a parameter twice");
    }
  }

  /**
   * Makes the component. Each argument is already within its declared range.
   *
   * @throws InvalidInputException if the arguments do not go together
   */
  protected abstract T create(Arguments arguments);

  /** Returns the type of what it makes. */
  public final Class<T> kind() {
    return kind;
  }

  /** Returns the kind as one word, such as "objective" or "optimizer". */
  public final String kindName() {
    return kindName(kind);
  }

  static String kindName(Class<?> kind) {
    return kind.getSimpleName().replace("Factory", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the component's name in the notation. */
  public final String name() {
    return name;
  }

  /** Returns what the component is, in one line. */
  public final String summary() {
    return summary;
  }

  /** Returns the declared parameters. */
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Returns the JAR or class folder that holds this provider, if it came from a file. */
  public final Optional<Path> origin() {
    CodeSource source = getClass().getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null || !location.getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(location.toURI()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.of(new File(location.getPath()).toPath());
    }
  }

  /**
   * Returns the JARs of the plugin that this provider was loaded from, in the order in which they
   * are searched. It is empty for a provider on the class path.
   */
  public final List<Path> pluginJars() {
    return getClass().getClassLoader() instanceof PluginLoader loader ? loader.jars() : List.of();
  }

  @Override
  public final String toString() {
    return kindName()
        + " '"
        + name
        + "' from "
        + origin().map(Path::toString).orElse(getClass().getName());
  }
}
