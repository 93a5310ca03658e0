/** Holds a stored result against its spec, with no search. */
@NullMarked
package io.github.dodosp.internal.recheck;

import org.jspecify.annotations.NullMarked;
