/** What a tool found and when. */
@NullMarked
package io.github.dodosp.internal.benchmark.trace;

import org.jspecify.annotations.NullMarked;
