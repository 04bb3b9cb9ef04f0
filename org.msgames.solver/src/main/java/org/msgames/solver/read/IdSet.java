package org.msgames.solver.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Distinct ids, numbered in the order added. Plain whole numbers are kept as ints, and a run of consecutive ones takes no
 * room at all; other ids are kept as UTF-8 in one array. Any number of threads may look up while none adds.
 */
public final class IdSet {
    private static final int LONGEST_NUMBER = 9;
    private static final int USUAL_LENGTH = 20;

    private int size;
    private int first;
    /** Empty while the ids are consecutive. A slot holds a hash above the index plus 1. */
    private long[] slots = new long[0];
    /** By index: the number, or the complement of where its length and text begin. */
    private int[] codes = new int[0];

    private byte[] text = new byte[0];
    private int used;

    /** The ids 1 to count. */
    public static IdSet counting(int count) {
        IdSet ids = new IdSet();
        ids.first = 1;
        ids.size = count;
        return ids;
    }

    /** Each whole number, with itself for its index. */
    static IdSet numbers() {
        IdSet ids = new IdSet();
        ids.size = Integer.MAX_VALUE;
        return ids;
    }

    public int size() {
        return size;
    }

    public String get(int index) {
        int code = code(index);
        return code >= 0
                ? Integer.toString(code)
                : new String(text, ~code + 4, lengthAt(~code), StandardCharsets.UTF_8);
    }

    public int indexOf(String id) {
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        return indexOf(bytes, 0, bytes.length);
    }

    /** The id's index, which is the old size if it is new. */
    public int add(String id) {
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        return add(bytes, 0, bytes.length);
    }

    /** Of an id in another set. */
    public int indexOf(IdSet other, int index) {
        int code = other.code(index);
        return code >= 0 ? indexOf(code) : indexOf(other.get(index));
    }

    /** Adds an id of another set. */
    public int add(IdSet other, int index) {
        int code = other.code(index);
        return code >= 0 ? add(code) : add(other.get(index));
    }

    private int code(int index) {
        return slots.length == 0 ? first + index : codes[index];
    }

    /** The number that the bytes spell with no sign or leading zero, or -1. */
    static int number(byte[] bytes, int from, int to) {
        if (to == from || to - from > LONGEST_NUMBER || (bytes[from] == '0' && to - from > 1)) {
            return -1;
        }
        int number = 0;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    int indexOf(int number) {
        if (slots.length == 0) {
            return number >= first && number - first < size ? number - first : -1;
        }
        return (int) slots[slot(hash(number), text, 0, -1)] - 1;
    }

    int indexOf(byte[] bytes, int from, int to) {
        int number = number(bytes, from, to);
        return number >= 0 ? indexOf(number) : indexOfText(hash(bytes, from, to), bytes, from, to);
    }

    /** Of an id that is no plain number. */
    int indexOfText(int hash, byte[] bytes, int from, int to) {
        return slots.length == 0 ? -1 : (int) slots[slot(hash, bytes, from, to)] - 1;
    }

    /** Reads into the cache what looking up these hashes will most likely need. The scratch is left with nothing of use. */
    void fetch(int[] hashes, int count, int[] scratch) {
        if (used == 0) {
            return;
        }
        int mask = slots.length - 1;
        for (int at = 0; at < count; at++) {
            scratch[at] = (int) slots[hashes[at] & mask];
        }
        for (int at = 0; at < count; at++) {
            int slot = hashes[at] & mask;
            while (slots[slot] != 0 && (int) (slots[slot] >>> 32) != hashes[at]) {
                slot = (slot + 1) & mask;
            }
            scratch[at] = Math.max(0, (int) slots[slot] - 1);
        }
        for (int at = 0; at < count; at++) {
            scratch[at] = codes[scratch[at]];
        }
        for (int at = 0; at < count; at++) {
            int start = Math.max(0, ~scratch[at]);
            scratch[at] = text[start] + text[Math.min(used - 1, start + USUAL_LENGTH)];
        }
    }

    int add(int number) {
        if (slots.length == 0 && (size == 0 || number == first + size)) {
            first = size == 0 ? number : first;
            return size++;
        }
        int index = indexOf(number);
        return index >= 0 ? index : insert(hash(number), number);
    }

    int add(byte[] bytes, int from, int to) {
        int number = number(bytes, from, to);
        int index = number >= 0 ? add(number) : indexOf(bytes, from, to);
        if (index >= 0) {
            return index;
        }
        int length = to - from;
        if (text.length - used < length + 4) {
            text = Arrays.copyOf(text, (int) Math.min(Integer.MAX_VALUE - 8, 2L * text.length + length + 64));
        }
        int start = used;
        for (int shift = 0; shift < 32; shift += 8) {
            text[used++] = (byte) (length >> shift);
        }
        System.arraycopy(bytes, from, text, used, length);
        used += length;
        return insert(hash(bytes, from, to), ~start);
    }

    private int lengthAt(int at) {
        return (text[at] & 0xFF) | (text[at + 1] & 0xFF) << 8 | (text[at + 2] & 0xFF) << 16 | text[at + 3] << 24;
    }

    /** One to one, and never negative as a text's is: so equal hashes of numbers need no further look. */
    private static int hash(int number) {
        int mixed = (number * 0x61C88647) & Integer.MAX_VALUE;
        return mixed ^ (mixed >>> 15);
    }

    static int hash(byte[] bytes, int from, int to) {
        long mixed = 0;
        if (to - from < 8) {
            for (int at = from; at < to; at++) {
                mixed = (mixed + bytes[at]) * 0x9E3779B97F4A7C15L;
            }
        } else {
            mixed = (long) to - from;
            // The last word overlaps the one before it.
            for (int at = from; at < to; at += 8) {
                mixed = (mixed ^ Words.at(bytes, Math.min(at, to - 8))) * 0x9E3779B97F4A7C15L;
                mixed ^= mixed >>> 32;
            }
        }
        return (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32) | Integer.MIN_VALUE;
    }

    /** Where the id is, or the empty slot that ends its chain. */
    private int slot(int hash, byte[] bytes, int from, int to) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            if ((int) (slots[slot] >>> 32) == hash) {
                int start = hash >= 0 ? 0 : ~codes[(int) slots[slot] - 1];
                if (hash >= 0 || spells(start, bytes, from, to)) {
                    break;
                }
            }
        }
        return slot;
    }

    private boolean spells(int start, byte[] bytes, int from, int to) {
        int length = to - from;
        if (lengthAt(start) != length) {
            return false;
        } else if (length < 8 || length > 16) {
            return Arrays.equals(text, start + 4, start + 4 + length, bytes, from, to);
        }
        return Words.at(text, start + 4) == Words.at(bytes, from)
                && Words.at(text, start + length - 4) == Words.at(bytes, to - 8);
    }

    private int insert(int hash, int code) {
        if (2L * (size + 1) > slots.length) {
            grow();
        }
        codes[size++] = code;
        place((long) hash << 32 | size);
        return size - 1;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[Integer.highestOneBit(size + 1) * 4];
        codes = Arrays.copyOf(codes, slots.length / 2);
        for (int index = 0; index < size && old.length == 0; index++) {
            codes[index] = first + index;
            place((long) hash(codes[index]) << 32 | (index + 1));
        }
        for (long entry : old) {
            if (entry != 0) {
                place(entry);
            }
        }
    }

    private void place(long entry) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
    }
}
