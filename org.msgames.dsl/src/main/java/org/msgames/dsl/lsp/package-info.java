/** The language server: a thin adapter over the editor services. */
@NullMarked
package org.msgames.dsl.lsp;

import org.jspecify.annotations.NullMarked;
