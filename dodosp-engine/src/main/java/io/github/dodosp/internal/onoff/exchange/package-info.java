/** The exchange search, for rosters where the totals are the obstacle. */
@NullMarked
package io.github.dodosp.internal.onoff.exchange;

import org.jspecify.annotations.NullMarked;
