/** States a roster with shifts as a Boolean formula. It is the slowest method, and the only one that decides every roster. */
@NullMarked
package io.github.dodosp.internal.shifts.sat;

import org.jspecify.annotations.NullMarked;
