package org.msgames.dsl.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A stretch of a model's text, in UTF-16 units. */
public record Span(int offset, int length) {
    /** Without the space and comments around it. */
    public static Span of(EObject element) {
        INode node = NodeModelUtils.findActualNodeFor(element);
        return node == null ? new Span(0, 0) : new Span(node.getOffset(), node.getLength());
    }

    /** The keyword that a form begins with. */
    public static Span keyword(EObject form, String keyword) {
        return new Span(NodeModelUtils.findActualNodeFor(form).getOffset(), keyword.length());
    }

    public int end() {
        return offset + length;
    }
}
