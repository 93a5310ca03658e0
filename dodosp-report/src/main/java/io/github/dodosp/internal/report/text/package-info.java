/** Results for a terminal or a build log. Lines end in a line feed on every system. */
@NullMarked
package io.github.dodosp.internal.report.text;

import org.jspecify.annotations.NullMarked;
