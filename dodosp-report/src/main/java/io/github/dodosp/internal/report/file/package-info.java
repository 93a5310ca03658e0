/** Results as files, for programs and spreadsheets. */
@NullMarked
package io.github.dodosp.internal.report.file;

import org.jspecify.annotations.NullMarked;
