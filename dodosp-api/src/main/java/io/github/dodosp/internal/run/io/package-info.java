/** Writes and locks files so that nothing is lost when a run fails or is stopped. */
@NullMarked
package io.github.dodosp.internal.run.io;

import org.jspecify.annotations.NullMarked;
