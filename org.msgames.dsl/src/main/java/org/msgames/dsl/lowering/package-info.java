/** Checks a parsed model and lowers it to the intermediate form. */
@NullMarked
package org.msgames.dsl.lowering;

import org.jspecify.annotations.NullMarked;
