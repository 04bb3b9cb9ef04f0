/** The editor of models, which presents the services of org.msgames.dsl.ide. */
@NullMarked
package org.msgames.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
