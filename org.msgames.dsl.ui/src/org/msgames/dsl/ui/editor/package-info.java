/** The editor: adapters from the language's editor services to the platform's text framework. */
@NullMarked
package org.msgames.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
