package org.cbo4j.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.MapBinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Provider;

/**
 * Binds every provider of a catalog into a {@link MapBinder}, and from that a {@link Catalog} and a
 * {@link Solver.Builder}. An application adds a part, or overrides one, in its own module:
 *
 * <pre>{@code
 * Injector injector = Guice.createInjector(new CboModule(),
 *     binder -> CboModule.bindProvider(binder, "pink").to(PinkNoiseProvider.class));
 * Solver solver = injector.getInstance(Solver.Builder.class).optimizer("adam-cbo(noise=pink)").build();
 * }</pre>
 */
public final class CboModule extends AbstractModule {
  private static final TypeLiteral<Provider<?>> PROVIDER = new TypeLiteral<>() {};

  private final Catalog discovered;

  /** Starts from the providers on the class path. */
  public CboModule() {
    this(Catalog.standard());
  }

  /** Starts from the providers of a catalog, such as one with plugins. */
  public CboModule(Catalog discovered) {
    this.discovered = discovered;
  }

  /**
   * Begins the binding of a provider, which Guice may construct and inject. It replaces a
   * discovered one of the same kind and name.
   *
   * @param name the name that the provider declares
   */
  public static LinkedBindingBuilder<Provider<?>> bindProvider(Binder binder, String name) {
    return MapBinder.newMapBinder(binder, TypeLiteral.get(String.class), PROVIDER)
        .permitDuplicates()
        .addBinding(name);
  }

  @Override
  protected void configure() {
    for (Provider<?> provider : discovered.providers()) {
      bindProvider(binder(), provider.name()).toInstance(provider);
    }
  }

  @Provides
  @Singleton
  Catalog catalog(Map<String, Set<Provider<?>>> bound) {
    List<Provider<?>> own = new ArrayList<>();
    bound.forEach(
        (name, providers) -> {
          for (Provider<?> provider : providers) {
            if (!provider.name().equals(name)) {
              throw new InvalidInputException(
                  provider + " is bound under another name, '" + name + "'");
            }
            own.add(provider);
          }
        });
    own.removeAll(discovered.providers());
    Catalog catalog = discovered;
    for (Provider<?> provider : Catalog.of(own).providers()) {
      catalog = catalog.with(provider);
    }
    return catalog;
  }

  @Provides
  Solver.Builder solverBuilder(Catalog catalog) {
    return Solver.builder().catalog(catalog);
  }
}
