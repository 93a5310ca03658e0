/** Results as self-contained pages without scripts. Records hold what a page says, and templates escape and lay it out. */
@NullMarked
package io.github.dodosp.internal.report.html;

import org.jspecify.annotations.NullMarked;
