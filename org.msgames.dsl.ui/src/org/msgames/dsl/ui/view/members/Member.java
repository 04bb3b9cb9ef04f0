package org.msgames.dsl.ui.view.members;

/** An agent or a group, by its row in its level's table. */
record Member(int level, int row) {}
