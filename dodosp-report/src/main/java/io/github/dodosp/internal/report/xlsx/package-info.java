/** The schedule as a workbook. */
@NullMarked
package io.github.dodosp.internal.report.xlsx;

import org.jspecify.annotations.NullMarked;
