/** The Maven goals. */
@NullMarked
package io.github.dodosp.internal.maven;

import org.jspecify.annotations.NullMarked;
