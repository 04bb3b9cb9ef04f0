/** From a model's text to a compiled game and its data. It needs ECJ, so it does not run inside Eclipse. Not API. */
@NullMarked
package org.msgames.dsl.pipeline;

import org.jspecify.annotations.NullMarked;
