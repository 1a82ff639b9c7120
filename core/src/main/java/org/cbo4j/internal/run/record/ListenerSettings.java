package org.cbo4j.internal.run.record;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cbo4j.Objective;
import org.cbo4j.Progress;
import org.cbo4j.RunSettings;
import org.cbo4j.SearchSpace;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.run.plan.Plan;

/** A plan, as listeners see it. */
record ListenerSettings(
    SearchSpace space,
    Optional<Objective> objective,
    boolean isMaximizing,
    boolean isNoisy,
    boolean isConstrained,
    Optional<ToDoubleFunction<double[]>> violation,
    boolean isResumed,
    int givenPoints,
    Limits limits,
    Limits firstLimits,
    Trace steps)
    implements RunSettings {
  ListenerSettings(Plan plan, Optional<ToDoubleFunction<double[]>> violation, Trace steps) {
    this(
        plan.coordinates().space(),
        Optional.ofNullable(plan.objective()),
        plan.settings().maximize(),
        plan.noisy(),
        plan.constraints().count() > 0,
        violation,
        plan.resumed(),
        plan.given().table().size(),
        plan.limits(),
        plan.horizon(),
        steps);
  }

  @Override
  public List<Progress> trace() {
    return steps.copy();
  }

  @Override
  public String toString() {
    return (isMaximizing ? "maximize " : "minimize ")
        + objective.flatMap(Objective::spec).map(Spec::name).orElse("the objective")
        + " in "
        + space.dimension()
        + (space.dimension() == 1 ? " variable" : " variables")
        + (isNoisy ? ", noisy" : "")
        + (isConstrained ? ", constrained" : "")
        + (isResumed ? ", resumed" : "")
        + "; "
        + limits;
  }
}
