/** What there is to say about a certificate, as data that a terminal or a page lays out. */
@NullMarked
package io.github.dodosp.internal.report.certificate;

import org.jspecify.annotations.NullMarked;
