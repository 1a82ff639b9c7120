package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.run.record.Statistics;
import org.cbo4j.internal.run.space.Coordinates;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.internal.setup.ConstraintValues;
import org.cbo4j.internal.setup.DerivedSetup;
import org.cbo4j.internal.setup.Grid;
import org.cbo4j.internal.shared.ScoutedObjective;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;

/** What the optimizer may ask of its run: the problem, the standing so far, and evaluations. */
final class RunSetup implements BuiltInSetup {
  private final Plan plan;
  private final Coordinates coordinates;

  private final StartPoints start;
  private final StepCycle cycle;
  private final Stations stations;

  RunSetup(Plan plan, StartPoints start, StepCycle cycle, Stations stations) {
    this.stations = stations;
    this.plan = plan;
    this.start = start;
    this.cycle = cycle;
    coordinates = plan.coordinates();
  }

  @Override
  public double[] units() {
    return coordinates.units();
  }

  @Override
  public boolean startsInBestBasin() {
    return plan.objective() instanceof ScoutedObjective scouted
        && plan.given().table().stream().anyMatch(scouted::isInBestBasin);
  }

  @Override
  public double[] bestStart() {
    return start.bestGiven().orElseGet(() -> start.point(0));
  }

  @Override
  public Setup restart(long index) {
    return DerivedSetup.restart(this, index, start.declared().lower(), start.declared().upper());
  }

  @Override
  public SearchSpace space() {
    return coordinates.space();
  }

  @Override
  public int dimension() {
    return coordinates.dimension();
  }

  @Override
  public double[] lower() {
    return coordinates.encode(Variable::lower);
  }

  @Override
  public double[] upper() {
    return coordinates.encode(Variable::upper);
  }

  @Override
  public double[] preferredPoint() {
    if (givenPoints() > 0) {
      return startPoint(0);
    }
    double[] starts = coordinates.encode(variable -> variable.start().orElse(Double.NaN));
    boolean none = Arrays.equals(starts, coordinates.encode(variable -> 1));
    return Arrays.stream(starts).map(u -> none || Double.isNaN(u) ? 0 : u).toArray();
  }

  @Override
  public boolean isBounded() {
    return coordinates.isBounded();
  }

  @Override
  public double[] startLower() {
    return start.range().lower().clone();
  }

  @Override
  public double[] startUpper() {
    return start.range().upper().clone();
  }

  @Override
  public Optional<double[]> guess() {
    return start.range().guess().map(double[]::clone);
  }

  @Override
  public int givenPoints() {
    return start.tableRows();
  }

  @Override
  public double[] startPoint(int particle) {
    return start.point(particle);
  }

  @Override
  public long seed() {
    return Rng.key(plan.searchSeed(), 0);
  }

  @Override
  public OptionalLong maxSteps() {
    return plan.horizon().steps();
  }

  @Override
  public OptionalLong maxEvaluations() {
    OptionalLong all = plan.searchEvaluations(plan.horizon());
    return all.isEmpty() ? all : OptionalLong.of(Math.max(1, all.getAsLong() - start.spent()));
  }

  @Override
  public boolean isNoisy() {
    return plan.noisy();
  }

  @Override
  public void share(int count, Tasks tasks) {
    stations.share(count, tasks::run);
  }

  @Override
  public int workers() {
    return plan.threads();
  }

  @Override
  public Kernels newKernels() {
    return plan.newKernels();
  }

  @Override
  public boolean hasGradient() {
    Objective objective = plan.objective();
    return objective != null && plan.isSmooth() && objective.hasGradient();
  }

  @Override
  public double gradient(double[] point, double[] out) {
    return cycle.evaluateInTell(point, PointBatch.Request.GRADIENT, out);
  }

  @Override
  public int residualCount() {
    Objective objective = plan.objective();
    return objective == null || plan.settings().maximize() || !plan.isSmooth()
        ? 0
        : objective.residualCount();
  }

  @Override
  public double residuals(double[] point, double[] out) {
    return cycle.evaluateInTell(point, PointBatch.Request.RESIDUALS, out);
  }

  @Override
  public long evaluations() {
    return published().evaluations();
  }

  @Override
  public double bestValue() {
    Statistics seen = published();
    return seen.hasBest()
        ? stations.penalty.rank(seen.bestCost(), seen.details())
        : seen.bestCost();
  }

  @Override
  public Optional<double[]> bestPoint() {
    Statistics seen = published();
    return seen.hasBest() ? Optional.of(seen.bestRow().clone()) : Optional.empty();
  }

  private Statistics published() {
    return stations.recorder.published();
  }

  @Override
  public Optional<Grid> grid(int axis) {
    return coordinates.grid(axis);
  }

  @Override
  public boolean hasGrid() {
    return coordinates.hasGrid();
  }

  @Override
  public ConstraintValues constraints() {
    return new BatchConstraints(plan.constraints(), cycle.batch, stations.recorder);
  }

  @Override
  public int parallel() {
    return plan.settings().parallel().orElse(1);
  }

  @Override
  public List<PriorPoint> priorPoints() {
    return start.prior();
  }
}
