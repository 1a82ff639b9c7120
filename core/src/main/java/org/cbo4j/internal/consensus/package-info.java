/** The two methods of Chen, Jin and Lyu, arXiv:2012.04827. */
@NullMarked
package org.cbo4j.internal.consensus;

import org.jspecify.annotations.NullMarked;
