/** A program that uses dodosp's Java API. */
@NullMarked
package org.example;

import org.jspecify.annotations.NullMarked;
