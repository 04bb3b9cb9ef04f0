package org.msgames.dsl.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.msgames.dsl.ui.Plugin;

/** Parts a model into code, comments and strings, so that brackets and words in the last two do not count. */
final class Partitions {
    static final String ID = Plugin.ID + ".partitions";
    static final String COMMENT = "comment";
    static final String STRING = "string";

    private Partitions() {}

    static String[] types() {
        return new String[] {IDocument.DEFAULT_CONTENT_TYPE, COMMENT, STRING};
    }

    static void connect(IDocument document) {
        if (document instanceof IDocumentExtension3 parted && parted.getDocumentPartitioner(ID) == null) {
            IToken comment = new Token(COMMENT);
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(new IPredicateRule[] {
                new EndOfLineRule("//", comment),
                new MultiLineRule("/*", "*/", comment, (char) 0, true),
                new SingleLineRule("\"", "\"", new Token(STRING), '\\', true)
            });
            FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {COMMENT, STRING});
            parted.setDocumentPartitioner(ID, partitioner);
            partitioner.connect(document);
        }
    }
}
