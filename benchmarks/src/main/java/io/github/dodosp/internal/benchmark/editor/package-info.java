/** How soon the language server answers a key. */
@NullMarked
package io.github.dodosp.internal.benchmark.editor;

import org.jspecify.annotations.NullMarked;
