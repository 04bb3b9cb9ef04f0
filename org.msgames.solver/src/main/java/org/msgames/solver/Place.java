package org.msgames.solver;

/**
 * A position in the model or in a data file.
 *
 * @param file a data file's path, or empty for the model itself
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1 in UTF-16 units, or 0 for the line as a whole
 * @param length how many UTF-16 units to mark
 */
public record Place(String file, int line, int column, int length) {
    /** The model as a whole, or the call. */
    public static final Place NOWHERE = new Place("", 0, 0, 0);

    public static Place inModel(int line, int column, int length) {
        return new Place("", line, column, length);
    }

    public static Place inFile(String file, int line) {
        return new Place(file, line, 0, 0);
    }

    public boolean isInModel() {
        return file.isEmpty();
    }
}
