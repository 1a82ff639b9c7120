package org.cbo4j.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.FixedSeedMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A property of one seed. A smaller seed is no simpler, so nothing is shrunk. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Property(
    tries = 3,
    seed = "1",
    whenFixedSeed = FixedSeedMode.ALLOW,
    afterFailure = AfterFailureMode.RANDOM_SEED,
    edgeCases = EdgeCasesMode.NONE,
    shrinking = ShrinkingMode.OFF)
@interface Law {}
