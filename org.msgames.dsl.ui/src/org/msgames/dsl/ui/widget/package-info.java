/** Small SWT parts that the launch tab and the Equilibrium view are built from. */
@NullMarked
package org.msgames.dsl.ui.widget;

import org.jspecify.annotations.NullMarked;
