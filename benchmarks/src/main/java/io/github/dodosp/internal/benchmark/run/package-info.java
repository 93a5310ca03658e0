/** Runs one tool on one instance in a JVM of its own, and keeps the trace. */
@NullMarked
package io.github.dodosp.internal.benchmark.run;

import org.jspecify.annotations.NullMarked;
