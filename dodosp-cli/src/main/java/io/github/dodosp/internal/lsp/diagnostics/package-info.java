/** Errors, the verdict and their quick fixes, kept up to date while the user types. */
@NullMarked
package io.github.dodosp.internal.lsp.diagnostics;

import org.jspecify.annotations.NullMarked;
