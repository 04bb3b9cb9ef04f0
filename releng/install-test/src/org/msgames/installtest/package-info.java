/** Tries an installed msgames through the platform's API alone. It is not shipped. */
@NullMarked
package org.msgames.installtest;

import org.jspecify.annotations.NullMarked;
