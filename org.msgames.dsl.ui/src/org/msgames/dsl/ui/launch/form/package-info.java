/** The launch configuration's tab, and the dialog that starts a study. */
@NullMarked
package org.msgames.dsl.ui.launch.form;

import org.jspecify.annotations.NullMarked;
