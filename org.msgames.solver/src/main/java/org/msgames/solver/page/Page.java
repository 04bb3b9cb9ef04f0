package org.msgames.solver.page;

import java.util.List;

/**
 * A result as a reader takes it in: the verdict, then the evidence. Its size does not grow with the game.
 *
 * @param title the game's name
 * @param subtitle what was done with it: {@code Key players}
 */
public record Page(String title, String subtitle, Verdict verdict, List<Block> blocks) {
    /** How good the news is. */
    public enum Tone {
        GOOD,
        /** An answer with a reservation, or no answer either way. */
        CAUTION,
        BAD
    }

    /**
     * The answer.
     *
     * @param detail a sentence or two; may be empty
     */
    public record Verdict(Tone tone, String headline, String detail) {}

    /** With a sentence added to the verdict. */
    public Page withDetail(String sentence) {
        String detail = (verdict.detail() + " " + sentence).strip();
        return new Page(title, subtitle, new Verdict(verdict.tone(), verdict.headline(), detail), blocks);
    }
}
