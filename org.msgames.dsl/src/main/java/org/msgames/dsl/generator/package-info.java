/** Writes a model's Java game class. */
@NullMarked
package org.msgames.dsl.generator;

import org.jspecify.annotations.NullMarked;
