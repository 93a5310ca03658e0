/** From the text of a YAML spec to its statements. All use of SnakeYAML is here, and it builds no object. */
@NullMarked
package io.github.dodosp.internal.dsl.yaml;

import org.jspecify.annotations.NullMarked;
