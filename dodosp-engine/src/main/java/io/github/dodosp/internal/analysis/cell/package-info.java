/** What would follow if one cell of a schedule had another value. */
@NullMarked
package io.github.dodosp.internal.analysis.cell;

import org.jspecify.annotations.NullMarked;
