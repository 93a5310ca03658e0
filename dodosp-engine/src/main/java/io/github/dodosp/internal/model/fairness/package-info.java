/** Each worker's fair share of days, weekends, shifts and named days, over a roster and the periods before it. */
@NullMarked
package io.github.dodosp.internal.model.fairness;

import org.jspecify.annotations.NullMarked;
