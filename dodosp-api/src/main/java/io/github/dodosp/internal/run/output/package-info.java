/** Keeps an output folder in step with the results, and touches only the files that dodosp wrote there. */
@NullMarked
package io.github.dodosp.internal.run.output;

import org.jspecify.annotations.NullMarked;
