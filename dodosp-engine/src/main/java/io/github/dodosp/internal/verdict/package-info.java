/** What the engine answers. */
@NullMarked
package io.github.dodosp.internal.verdict;

import org.jspecify.annotations.NullMarked;
