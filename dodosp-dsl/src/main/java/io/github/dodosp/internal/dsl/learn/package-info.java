/** Learns a spec from a rota: its cover, its leave, and the few rules for which it has good evidence. */
@NullMarked
package io.github.dodosp.internal.dsl.learn;

import org.jspecify.annotations.NullMarked;
