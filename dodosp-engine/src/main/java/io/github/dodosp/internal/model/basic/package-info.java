/** The values that rules are made of: days, ranges, shifts and lines. Days count from 0. */
@NullMarked
package io.github.dodosp.internal.model.basic;

import org.jspecify.annotations.NullMarked;
