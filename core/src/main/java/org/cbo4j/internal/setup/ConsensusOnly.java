package org.cbo4j.internal.setup;

/**
 * Marks a swarm whose rule reads nothing of a batch but the consensus of its positions, and each
 * member's own rows and noise. Its particles may then move in any order and grouping.
 */
public interface ConsensusOnly {}
