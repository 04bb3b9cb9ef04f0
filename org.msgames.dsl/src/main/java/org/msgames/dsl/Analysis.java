package org.msgames.dsl;

import java.util.List;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.msGame.Model;
import org.msgames.dsl.scoping.Symbols;
import org.msgames.dsl.syntax.Lexeme;
import org.msgames.dsl.validation.Finding;
import org.msgames.solver.outline.Outline;

/**
 * All that is known of a model's text without its data. After a syntax error, parts of the model are missing or null.
 *
 * @param parsed null where the text is too large or too deep to parse
 * @param outline null where there is an error
 */
public record Analysis(
        List<Lexeme> lexemes,
        @Nullable IParseResult parsed,
        boolean hasSyntaxError,
        Model model,
        Symbols symbols,
        List<Finding> findings,
        @Nullable Outline outline) {}
