package org.cbo4j.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.RunSettings;
import org.jspecify.annotations.Nullable;

/**
 * Follows a run in bounded memory, and draws it. A run that is stuck is drawn by another thread.
 */
public final class SearchFigures implements Listener {
  private static final int MOST_FRAMES = 1000;
  private static final int MOST_POINTS = 100;

  private final Thinning<Landscape.Frame> frames = new Thinning<>(MOST_FRAMES);
  private boolean planar;
  private @Nullable RunSettings settings;

  /** The run's first point: a local method may do all its work within the first step. */
  private Optional<Convergence.Reading> first = Optional.empty();

  /** Serves one run. Its points are recorded too if it has two free variables. */
  public SearchFigures() {}

  @Override
  public synchronized void onStart(RunSettings started) {
    settings = started;
    planar = Landscape.free(started.space()).length == 2;
  }

  /** Returns the settings of the run, which must have started. */
  public synchronized RunSettings settings() {
    return Objects.requireNonNull(settings);
  }

  @Override
  public synchronized int pointsWanted(long step) {
    return planar && frames.wants(step) ? MOST_POINTS : step == 1 ? 1 : 0;
  }

  @Override
  public synchronized void onPoints(
      long step, double[][] points, double[] values, double[] violations) {
    if (step == 1 && first.isEmpty()) {
      first = Optional.of(new Convergence.Reading(0, 1, values[0], violations[0], Double.NaN, ""));
    }
    if (planar) {
      frames.add(step, new Landscape.Frame(step, List.of(points), values, violations));
    }
  }

  /** The run keeps the steps itself, in its trace. */
  @Override
  public void onStep(Progress progress) {}

  /** Returns the section on the search: its figures, followed by what must be said about them. */
  public synchronized List<Block> blocks(Result result) {
    List<Convergence.Reading> steps =
        settings().trace().stream().map(Convergence.Reading::of).toList();
    List<Block> blocks = new ArrayList<>();
    if (planar) {
      blocks.addAll(new Landscape(settings(), result, frames.items()).blocks());
    }
    long untraced = steps.isEmpty() ? result.steps() : steps.get(0).step() - 1;
    if (!steps.isEmpty()) {
      blocks.addAll(new Convergence(steps, first, result, settings()).blocks());
    } else if (untraced == 0) {
      blocks.add(new Block.Text("No step was completed, so there is no convergence to show."));
    }
    if (untraced > 0) {
      blocks.add(
          new Block.Text(
              "Nothing is drawn up to step "
                  + untraced
                  + ": the run was resumed there from a checkpoint of cbo4j 0.1.0, which kept no"
                  + " earlier steps."));
    }
    blocks.sort(Comparator.comparing(Block.Text.class::isInstance));
    blocks.add(0, new Block.Heading("Search"));
    return blocks;
  }
}
