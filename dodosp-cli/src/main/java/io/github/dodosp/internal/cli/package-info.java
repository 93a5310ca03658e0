/** The command line. */
@NullMarked
package io.github.dodosp.internal.cli;

import org.jspecify.annotations.NullMarked;
