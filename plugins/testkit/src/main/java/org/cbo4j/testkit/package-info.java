/**
 * Test suites for plugins: extend the contract for your kind of component, and name its provider.
 */
@NullMarked
package org.cbo4j.testkit;

import org.jspecify.annotations.NullMarked;
