package org.cbo4j.catalog;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Noise;
import org.cbo4j.Objective;
import org.cbo4j.Schedule;
import org.cbo4j.spi.Evaluator;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.jspecify.annotations.Nullable;

/**
 * Stands before a plugin's component. A library may look for its services, or miss a class, at any
 * call and on any of the run's threads. So each call has the plugin's context class loader, and a
 * class that cannot be loaded is reported with the JAR.
 */
final class PluginCalls implements InvocationHandler {
  /** Not activations and backends, whose calls are too short to pay for this. */
  private static final Set<Class<?>> COVERED =
      Set.of(
          Objective.class,
          Objective.Worker.class,
          OptimizerFactory.class,
          Optimizer.class,
          Optimizer.Blocks.class,
          Evaluator.class,
          Evaluator.Session.class,
          Noise.class,
          Schedule.class);

  private final Object target;
  private final Provider<?> provider;
  private final PluginLoader loader;

  private PluginCalls(Object target, Provider<?> provider, PluginLoader loader) {
    this.target = target;
    this.provider = provider;
    this.loader = loader;
  }

  static <T> T around(T component, Provider<T> provider, PluginLoader loader) {
    return provider.kind().cast(around(provider.kind(), component, provider, loader));
  }

  private static Object around(
      Class<?> type, Object target, Provider<?> provider, PluginLoader loader) {
    return COVERED.contains(type)
        ? Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new PluginCalls(target, provider, loader))
        : target;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A proxy equals itself alone.
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.getDeclaringClass() == Object.class && method.getName().equals("equals")) {
      return proxy == arguments[0];
    }
    ClassLoader before = loader.enter();
    try {
      Object result = method.invoke(target, arguments);
      if (result instanceof Optional<?> optional
          && optional.orElse(null) instanceof Optimizer.Blocks blocks) {
        return Optional.of(around(Optimizer.Blocks.class, blocks, provider, loader));
      }
      Class<?> type = method.getReturnType();
      return result == null || !type.isInterface()
          ? result
          : around(type, result, provider, loader);
    } catch (InvocationTargetException e) {
      throw named(e.getTargetException());
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private Throwable named(Throwable fault) {
    if (fault instanceof LinkageError || fault instanceof ServiceConfigurationError) {
      return new InvalidInputException(provider + " " + PluginFault.explain(fault), fault);
    }
    // Other JVM languages throw checked exceptions undeclared, and a proxy would hide their text.
    return fault instanceof RuntimeException || fault instanceof Error
        ? fault
        : new IllegalStateException(provider + " " + PluginFault.explain(fault), fault);
  }
}
