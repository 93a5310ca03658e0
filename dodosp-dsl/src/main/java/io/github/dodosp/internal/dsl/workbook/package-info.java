/** Reads the sheets of an .xlsx workbook as rows of text. */
@NullMarked
package io.github.dodosp.internal.dsl.workbook;

import org.jspecify.annotations.NullMarked;
