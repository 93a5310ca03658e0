/** Where a name is declared and used, in a spec and in its tables, and renaming it. */
@NullMarked
package io.github.dodosp.internal.lsp.names;

import org.jspecify.annotations.NullMarked;
