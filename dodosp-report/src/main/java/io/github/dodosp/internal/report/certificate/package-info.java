/** Certificates as arithmetic that can be checked on paper. */
@NullMarked
package io.github.dodosp.internal.report.certificate;

import org.jspecify.annotations.NullMarked;
