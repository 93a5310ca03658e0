/** The measures that a spec can bound. Each is one file: its phrases, its wording, and the conditions that it comes to. */
@NullMarked
package io.github.dodosp.internal.model.measure;

import org.jspecify.annotations.NullMarked;
