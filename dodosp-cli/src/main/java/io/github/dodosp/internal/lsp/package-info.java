/** The language server: the protocol's messages, and the one thread on which they are handled. */
@NullMarked
package io.github.dodosp.internal.lsp;

import org.jspecify.annotations.NullMarked;
