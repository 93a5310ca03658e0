/** The sums that go with a schedule in every table: cover by day, and totals by worker. */
@NullMarked
package io.github.dodosp.internal.report.tally;

import org.jspecify.annotations.NullMarked;
