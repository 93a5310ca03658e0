/** Completion, hover, the outline, folding and formatting. */
@NullMarked
package io.github.dodosp.internal.lsp.assist;

import org.jspecify.annotations.NullMarked;
