/** Runs {@code generate} again whenever a spec, or a file that it reads, is saved. */
@NullMarked
package io.github.dodosp.internal.run.watch;

import org.jspecify.annotations.NullMarked;
