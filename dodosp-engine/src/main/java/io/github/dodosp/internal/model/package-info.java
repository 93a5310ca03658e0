/** A roster and a schedule as immutable values. Days and workers count from 0. */
@NullMarked
package io.github.dodosp.internal.model;

import org.jspecify.annotations.NullMarked;
