/** Finds how a rota is laid out: where its days are, and whether its cells hold marks or names. It needs no spec. */
@NullMarked
package io.github.dodosp.internal.dsl.schedule.layout;

import org.jspecify.annotations.NullMarked;
