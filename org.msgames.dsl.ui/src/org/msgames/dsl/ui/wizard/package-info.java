/** The wizards for a new project and a new model, and the examples that they offer. */
@NullMarked
package org.msgames.dsl.ui.wizard;

import org.jspecify.annotations.NullMarked;
