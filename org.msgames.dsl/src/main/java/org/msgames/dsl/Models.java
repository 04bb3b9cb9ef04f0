package org.msgames.dsl;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.lowering.Lowering;
import org.msgames.dsl.msGame.Model;
import org.msgames.dsl.msGame.MsGameFactory;
import org.msgames.dsl.scoping.Symbols;
import org.msgames.dsl.syntax.Lexeme;
import org.msgames.dsl.syntax.Span;
import org.msgames.dsl.syntax.SyntaxErrors;
import org.msgames.dsl.syntax.Vocabulary;
import org.msgames.dsl.validation.Finding;
import org.msgames.dsl.validation.Findings;
import org.msgames.solver.Problem;
import org.msgames.solver.outline.Outline;

/** Parses and checks models, from any thread. It reads no data file. */
public final class Models {
    public static final int MOST_CHARACTERS = 5_000_000;

    /** The outline is null where there is an error. */
    public record Checked(@Nullable Outline outline, List<Problem> problems) {}

    /** Made on first use, as it takes a good part of a second. */
    private static final class Language {
        static final Injector INJECTOR = ParserModule.injector();
    }

    private Models() {}

    public static Checked check(String text) {
        Analysis analysis = analyse(text);
        return new Checked(
                analysis.outline(),
                analysis.findings().stream().map(Finding::problem).toList());
    }

    public static Set<String> reservedWords() {
        return Language.INJECTOR.getInstance(Vocabulary.class).reserved();
    }

    public static Analysis analyse(String text) {
        return DeepStack.call(() -> analyseHere(text));
    }

    private static Analysis analyseHere(String text) {
        boolean tooLong = text.length() > MOST_CHARACTERS;
        Findings findings = new Findings(tooLong ? "" : text);
        List<Lexeme> lexemes = Language.INJECTOR.getInstance(Vocabulary.class).lexemes(tooLong ? "" : text);
        SyntaxErrors syntax = new SyntaxErrors(lexemes, findings);
        if (tooLong) {
            findings.error(
                    new Span(0, 0),
                    "the model has " + text.length() + " characters, and the limit is " + MOST_CHARACTERS
                            + "; move its members and edges to data files");
        } else if (!syntax.isTooDeep()) {
            try {
                IParseResult parsed =
                        Language.INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
                boolean broken = syntax.report(parsed);
                Model model =
                        parsed.getRootASTElement() instanceof Model root ? root : MsGameFactory.eINSTANCE.createModel();
                // A broken model is still resolved, for the editors, but only its syntax error is told.
                Findings semantic = broken ? new Findings(text) : findings;
                Symbols symbols = new Symbols(model, semantic);
                Outline outline = Lowering.lower(model, symbols, semantic)
                        .filter(valid -> !broken)
                        .orElse(null);
                return new Analysis(lexemes, parsed, broken, model, symbols, findings.all(), outline);
            } catch (StackOverflowError tooDeep) {
                findings.error(new Span(0, 0), "a formula in this model nests far more deeply than the limit allows");
            }
        }
        Model empty = MsGameFactory.eINSTANCE.createModel();
        return new Analysis(lexemes, null, true, empty, new Symbols(empty, findings), findings.all(), null);
    }
}
