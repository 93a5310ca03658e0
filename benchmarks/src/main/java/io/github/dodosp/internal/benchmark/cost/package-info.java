/** The table and the plot of cost against time. */
@NullMarked
package io.github.dodosp.internal.benchmark.cost;

import org.jspecify.annotations.NullMarked;
