package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cbo4j.AdamCbo;
import org.cbo4j.Constraint;
import org.cbo4j.Listener;
import org.cbo4j.Minimum;
import org.cbo4j.Noise;
import org.cbo4j.Objective;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.RunSettings;
import org.cbo4j.Schedule;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.PortableObjective;
import org.cbo4j.catalog.Spec;
import org.cbo4j.nn.Activation;
import org.cbo4j.nn.FittedNetwork;
import org.cbo4j.nn.NetworkFit;
import org.cbo4j.nn.Targets;
import org.cbo4j.objectives.FittedModel;
import org.cbo4j.objectives.Formula;
import org.cbo4j.objectives.ModelFit;
import org.cbo4j.objectives.Program;
import org.cbo4j.objectives.Rastrigin;
import org.cbo4j.pde.Collocation;
import org.cbo4j.pde.DeepRitz;
import org.cbo4j.pde.Equation;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.SwarmSettings;
import org.junit.jupiter.api.Test;

/** Whatever a user holds prints as a few lines that a person can read. */
class ReadableValuesIT {
  private static final int MANY = 1000;

  /** Public types that are tools or callbacks, and no values. */
  private static final Set<String> NO_VALUES =
      Set.of(
          "Arguments",
          "Batch",
          "Blocks",
          "CboModule",
          "Columns",
          "Context",
          "CurveFunction",
          "Draw",
          "Evaluator",
          "Kernels",
          "Optimizer",
          "Outcomes",
          "Rng",
          "Sample",
          "Session",
          "Setup",
          "State",
          "Worker");

  private static final List<Object> VALUES =
      Stream.of(settings(), ofARun(), fits(), networks()).flatMap(List::stream).toList();

  @Test
  void eachIsShortAndShowsNoAddress() {
    for (Object value : VALUES) {
      assertThat(value.toString())
          .as(value.getClass().getName())
          .isNotBlank()
          .hasSizeLessThan(2000)
          .doesNotContainPattern("@\\p{XDigit}{4}|\\$\\$Lambda|Optional\\w*[.\\[]");
    }
  }

  @Test
  void everyPublicTypeHasASampleHere() throws Exception {
    for (BuiltJar jar :
        PublicApiIT.jars().stream().filter(jar -> !jar.module().startsWith("plugins")).toList()) {
      try (URLClassLoader loader = jar.loader()) {
        assertThat(jar.publicTypes(loader))
            .filteredOn(ReadableValuesIT::isValue)
            .allMatch(type -> VALUES.stream().anyMatch(type::isInstance), "a sample in VALUES");
      }
    }
  }

  private static boolean isValue(Class<?> type) {
    boolean hasInstances =
        type.isInterface()
            || (!Modifier.isAbstract(type.getModifiers())
                && Arrays.stream(type.getDeclaredFields())
                    .anyMatch(field -> !Modifier.isStatic(field.getModifiers())));
    return hasInstances
        && !type.isEnum()
        && !Throwable.class.isAssignableFrom(type)
        && !Listener.class.isAssignableFrom(type)
        && !type.getPackageName().equals("org.cbo4j.backend")
        && !NO_VALUES.contains(type.getSimpleName());
  }

  @Test
  void aSpaceAndASolverSayWhatTheyWereGiven() {
    assertThat(
            SearchSpace.builder()
                .add("gap", Variable.between(1e-9, 0.001).logarithmic())
                .add("teeth", Variable.integer(8, 40).withStart(12))
                .add("metal", Variable.choice("steel", "brass"))
                .add("load", Variable.between(5, 5))
                .build())
        .hasToString(
            "4 variables: gap (1e-9 to 0.001 on a log scale), teeth (8 to 40 in steps of 1 starting at 12),"
                + " metal (one of steel, brass), load (fixed at 5)");
    assertThat(SearchSpace.box(MANY, -5, 5)).hasToString("1000 variables: x1 to x1000 (-5 to 5)");
    assertThat(Solver.builder().optimizer("bfgs").maxEvaluations(300).seed(7).build())
        .hasToString("solver that minimizes by bfgs: max evaluations 300, seed 7");
  }

  private static List<Object> settings() {
    Catalog catalog = Catalog.standard();
    List<String> names = SearchSpace.box(MANY, 0, 1).names();
    SearchSpace.Builder named = SearchSpace.builder();
    names.forEach(name -> named.add(name, Variable.choice(names.toArray(String[]::new))));
    Program program = Program.of("simulate", names);
    return List.of(
        named,
        named.build(),
        SearchSpace.builder(),
        SearchSpace.near(new double[MANY]),
        Variable.choice(new double[0]),
        Variable.between(2, 1),
        AdamCbo.builder().noise(Noise.gaussian()).sigma((step, horizon) -> 1),
        Spec.of("cbo"),
        Noise.uniform(2),
        new Noise.Moments(0, 1),
        Schedule.linear(1, 0),
        new Minimum(new double[MANY], 1),
        catalog,
        catalog.providers().get(0),
        SwarmSettings.PARTICLES,
        catalog.resolve(OptimizerFactory.class, Spec.of("auto")),
        catalog.create(OptimizerFactory.class, Spec.of("chain")),
        SwarmSettings.of(10, Schedule.linear(2, 5), Noise.gaussian()),
        Objective.withOutputs(names, x -> x),
        Rastrigin.of(MANY, 0),
        PortableObjective.of(Rastrigin.of(MANY, 0)),
        program,
        program.objective(),
        Formula.parse("x1 + x2", names),
        Formula.parse("x1", names).objective(),
        Formula.names(String.join("+", names.subList(0, 100))),
        Formula.constraint("x1 <= x2", names));
  }

  private static List<Object> ofARun() {
    List<Object> values = Collections.synchronizedList(new ArrayList<>());
    Constraint constraint = Constraint.atMost(x -> x[0], 2);
    Solver.Builder builder =
        Solver.builder()
            .optimizer("cbo(particles=4)")
            .maxSteps(2)
            .maxTime(Duration.ofHours(1))
            .seed(1)
            .constraint("first", constraint)
            .journal(values::add)
            .listener(
                new Listener() {
                  @Override
                  public void onStart(RunSettings settings) {
                    values.addAll(List.of(settings, settings.limits()));
                  }

                  @Override
                  public void onStep(Progress progress) {
                    values.add(progress);
                  }
                });
    try (Run run = builder.build().start(x -> x[1], SearchSpace.box(MANY, 0, 1))) {
      Result result = run.finish();
      values.addAll(
          List.of(constraint, builder, builder.build(), run, result, result.constraints().get(0)));
    }
    return values;
  }

  private static List<Object> fits() {
    double[] x = {1, 2, 3, 4};
    ModelFit.Builder many = ModelFit.builder((t, p) -> p[0] * t, x, x);
    IntStream.range(0, MANY)
        .forEach(j -> many.parameter("p" + j, Variable.between(1, j == 0 ? 2 : 1)));
    ModelFit.Builder formula =
        ModelFit.builder("y = a*x").column("x", x).column("y", x).parameter("a", Variable.near(2));
    List<Object> values = new ArrayList<>();
    for (ModelFit.Builder builder : List.of(many, formula)) {
      ModelFit fit = builder.build();
      FittedModel fitted = fit.run(fit.solver().seed(1).maxEvaluations(50).build());
      values.addAll(List.of(builder, fit, fit.objective(), fitted, fitted.model()));
    }
    return values;
  }

  private static List<Object> networks() {
    double[] x = IntStream.range(0, 20).asDoubleStream().toArray();
    NetworkFit.Builder builder = NetworkFit.builder().network("mlp(hidden=[2])").response("y", x);
    IntStream.range(0, MANY).forEach(j -> builder.input("x" + j, x));
    NetworkFit fit = builder.build();
    FittedNetwork fitted = fit.run(fit.solver("adam").seed(1).maxSteps(1).build());
    Equation equation = Equation.on(1, 0, 1).source(point -> 1).build();
    List<Object> values =
        new ArrayList<>(
            List.of(
                builder,
                NetworkFit.builder(),
                fit,
                fit.network(),
                fit.objective(),
                fitted,
                fitted.model(),
                fitted.trainingAccuracy(),
                Targets.regression(Targets.chirp()),
                Equation.on(100, 0, 1),
                equation,
                DeepRitz.of(equation),
                DeepRitz.of(equation).objective(),
                Collocation.of(equation),
                Collocation.of(equation).objective()));
    Catalog.standard()
        .providers(Activation.class)
        .forEach(
            provider ->
                values.add(Catalog.standard().create(Activation.class, Spec.of(provider.name()))));
    return values;
  }
}
