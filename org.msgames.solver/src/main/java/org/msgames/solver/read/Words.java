package org.msgames.solver.read;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Text, eight bytes at a time, with the first byte lowest in the word. */
final class Words {
    /** Times a byte, it gives a word full of that byte. */
    static final long EACH = 0x0101010101010101L;

    private static final long LOW_BITS = 0x7F * EACH;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    static long at(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    /** The top bit of each byte that is the same in both words. */
    static long matches(long word, long other) {
        long difference = word ^ other;
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }

    /** How many of the word's bytes, from the first, are digits. */
    static int digitsIn(long word) {
        long values = word ^ ('0' * EACH);
        return Long.numberOfTrailingZeros(((values + 0x76 * EACH) | values) & ~LOW_BITS) >>> 3;
    }

    /** The number that a word's first 0 to 8 digits spell, by pairs, then fours, then all. */
    static int valueOf(long word, int digits) {
        int half = 32 - 4 * digits;
        long values = (((word << half << half) & (0x0F * EACH)) * ((10 << 8) + 1)) >>> 8;
        values = ((values & 0x00FF00FF00FF00FFL) * ((100 << 16) + 1)) >>> 16;
        return (int) (((values & 0x0000FFFF0000FFFFL) * ((10_000L << 32) + 1)) >>> 32);
    }
}
