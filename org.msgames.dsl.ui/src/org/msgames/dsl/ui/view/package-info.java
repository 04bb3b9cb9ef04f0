/** The Equilibrium view, which shows the runs. */
@NullMarked
package org.msgames.dsl.ui.view;

import org.jspecify.annotations.NullMarked;
