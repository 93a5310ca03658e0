/** The engine's entry points. */
@NullMarked
package io.github.dodosp.internal.engine;

import org.jspecify.annotations.NullMarked;
