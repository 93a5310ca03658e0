/** Reads back the claims of a JSON result, so that they can be checked. */
@NullMarked
package io.github.dodosp.internal.report.stored;

import org.jspecify.annotations.NullMarked;
