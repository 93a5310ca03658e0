/** From the text of a spec to its statements. All use of the generated parser is here. */
@NullMarked
package io.github.dodosp.internal.dsl.parse;

import org.jspecify.annotations.NullMarked;
