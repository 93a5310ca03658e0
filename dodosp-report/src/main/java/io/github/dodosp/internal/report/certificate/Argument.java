package io.github.dodosp.internal.report.certificate;

import java.util.List;

/** The words of one shape of proof: the sentence that follows "has no schedule:", and what bears it out. */
record Argument(String headline, List<Part> parts) {}
