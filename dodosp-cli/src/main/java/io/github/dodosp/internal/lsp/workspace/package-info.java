/** A spec as it was read at one moment, from the editor's unsaved texts and from disk. */
@NullMarked
package io.github.dodosp.internal.lsp.workspace;

import org.jspecify.annotations.NullMarked;
