package org.cbo4j.cli.internal.reproduce.experiment;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.cbo4j.cli.internal.reproduce.trial.Trial;

/**
 * What a user may change about an experiment.
 *
 * @param runs the runs of every cell, in place of each cell's own number
 * @param seed the seed of a cell's first run; the others count up from it
 * @param steps the steps of every run, in place of each cell's own number
 * @param authors whether the values of the authors' scripts replace the printed ones
 * @param printed whether the printed settings replace ours, where an experiment has its own
 */
public record ExperimentOptions(
    OptionalInt runs, long seed, OptionalLong steps, boolean authors, boolean printed) {
  /** Returns a trial for each seed of a cell that has so many runs by default. */
  public List<Trial> trials(int usual, LongFunction<Trial> ofSeed) {
    return LongStream.range(0, runs.orElse(usual)).map(k -> seed + k).mapToObj(ofSeed).toList();
  }
}
