/** A result as Markdown, for a pull request. */
@NullMarked
package io.github.dodosp.internal.report.markdown;

import org.jspecify.annotations.NullMarked;
