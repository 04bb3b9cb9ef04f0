/** A result's members, as a tree table and as a picture. */
@NullMarked
package org.msgames.dsl.ui.view.members;

import org.jspecify.annotations.NullMarked;
