/** Rules as pure values: a condition on a schedule, and a strength. The checker and each solver give every condition its meaning on their own. */
@NullMarked
package io.github.dodosp.internal.model.rule;

import org.jspecify.annotations.NullMarked;
