/** Days, counts and users' own text, worded the same in every locale. */
@NullMarked
package io.github.dodosp.internal.report.words;

import org.jspecify.annotations.NullMarked;
