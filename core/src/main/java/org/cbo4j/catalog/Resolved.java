package org.cbo4j.catalog;

/** A Java value, and the term that makes it again with every default filled in. */
record Resolved<T>(T value, Term echo) {}
