/** Texts as the protocol sees them: URIs, positions in UTF-16 units, and edits. */
@NullMarked
package io.github.dodosp.internal.lsp.text;

import org.jspecify.annotations.NullMarked;
