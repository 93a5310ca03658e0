/** Decides a rotation as a whole-number flow round the graph of its rules, at a size that does not depend on the number of workers. */
@NullMarked
package io.github.dodosp.internal.shifts.flow;

import org.jspecify.annotations.NullMarked;
