/** The price search: an augmented Lagrangian over the requests, with the line programme as its subproblem. */
@NullMarked
package io.github.dodosp.internal.onoff.lagrangian;

import org.jspecify.annotations.NullMarked;
