/** What came of a spec, and the forms in which it is told. */
@NullMarked
package io.github.dodosp.internal.report;

import org.jspecify.annotations.NullMarked;
