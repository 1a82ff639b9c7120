package org.cbo4j.catalog;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.spi.OptimizerFactory;
import org.jspecify.annotations.Nullable;

/**
 * Turns terms into components for one problem.
 *
 * @param used gathers the providers that were called
 */
record Resolver(
    Catalog catalog, int dimension, int givenPoints, int parallel, Set<Provider<?>> used) {
  /** Returns null if the term cannot be a component of this kind. */
  <T> @Nullable Resolved<T> component(Class<T> kind, Term term) {
    if (term instanceof Term.Call call) {
      return create(kind, call);
    }
    if (term instanceof Term.Instance instance && kind.isInstance(instance.value())) {
      return new Resolved<>(kind.cast(instance.value()), term);
    }
    return null;
  }

  <T> Resolved<T> create(Class<T> kind, Term.Call call) {
    Provider<T> provider = catalog.provider(kind, call.name());
    used.add(provider);
    checkParameterNames(provider, call);
    Arguments arguments = new Arguments(this);
    Map<String, Term> echoes = new LinkedHashMap<>();
    for (Parameter<?> parameter : provider.parameters()) {
      Resolved<? extends Optional<?>> resolved =
          run(
              provider,
              () ->
                  parameter.resolve(
                      call.arguments().get(parameter.name()), arguments, this, call.name()));
      arguments.put(parameter, resolved.value());
      echoes.put(parameter.name(), resolved.echo());
    }
    Term.Call echo = new Term.Call(call.name(), Collections.unmodifiableMap(echoes));
    T component = build(provider, arguments);
    if (kind == Objective.class) {
      component =
          kind.cast(new CatalogObjective((Objective) component, new Spec(echo), List.copyOf(used)));
    }
    if (kind == OptimizerFactory.class) {
      component = kind.cast(new CatalogOptimizer((OptimizerFactory) component, new Spec(echo)));
    }
    return new Resolved<>(component, echo);
  }

  static void checkParameterNames(Provider<?> provider, Term.Call call) {
    List<String> declared = provider.parameters().stream().map(Parameter::name).toList();
    for (String given : call.arguments().keySet()) {
      if (!declared.contains(given)) {
        throw new InvalidInputException(
            call.name() + ": " + Messages.unknown("parameter", given, declared));
      }
    }
  }

  private static <T> T build(Provider<T> provider, Arguments arguments) {
    T component =
        run(provider, () -> Objects.requireNonNull(provider.create(arguments), "it returned null"));
    return provider.getClass().getClassLoader() instanceof PluginLoader loader
        ? PluginCalls.around(component, provider, loader)
        : component;
  }

  /** Runs a provider's own code: its {@code create}, or the rule for a default. */
  private static <R> R run(Provider<?> provider, Supplier<R> code) {
    try {
      return provider.getClass().getClassLoader() instanceof PluginLoader loader
          ? loader.inContext(code)
          : code.get();
    } catch (InvalidInputException | OutOfMemoryError e) {
      throw e;
    } catch (Exception | Error e) {
      throw new InvalidInputException(
          provider + " could not be created: it " + PluginFault.explain(e), e);
    }
  }
}
