package org.cbo4j.catalog;

/**
 * A component and the spec that makes it again, with every default filled in.
 *
 * @param <T> the kind of component
 */
public record Component<T>(T value, Spec spec) {}
