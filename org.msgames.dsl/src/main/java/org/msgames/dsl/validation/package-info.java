/** What is found wrong with a model. */
@NullMarked
package org.msgames.dsl.validation;

import org.jspecify.annotations.NullMarked;
