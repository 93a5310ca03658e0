/** Reads a rota for which there is no spec yet: its days, workers and shifts are those that the file shows. */
@NullMarked
package io.github.dodosp.internal.dsl.rota;

import org.jspecify.annotations.NullMarked;
