/** Models in the workspace: the nature, the builder, problem markers and generated Java. */
@NullMarked
package org.msgames.dsl.ui.project;

import org.jspecify.annotations.NullMarked;
