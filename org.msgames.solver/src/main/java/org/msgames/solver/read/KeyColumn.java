package org.msgames.solver.read;

import java.util.Set;
import org.msgames.solver.InputException;

/** Checks the column that names a table's members, once it is read. */
public final class KeyColumn {
    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "sum");

    private KeyColumn() {}

    /** The indices are by row, into ids that only this column has added to. */
    public static void check(Sheet sheet, int[] indices, IdSet ids) {
        int rows = indices.length;
        for (int row = 0; row < rows && ids.size() < rows; row++) {
            if (indices[row] != row) {
                int more = rows - ids.size() - 1;
                throw new InputException(
                        sheet.place(row),
                        "the id " + CellText.quoted(ids.get(indices[row])) + " is repeated from line "
                                + sheet.place(indices[row]).line()
                                + (more > 0 ? " (and " + more + " more lines repeat an id)" : "")
                                + "; each member needs one row, and key \"COLUMN\" says where the ids are");
            }
        }
        if (rows > 2 && !sheet.isGraph() && TOTALS.contains(CellText.folded(ids.get(rows - 1)))) {
            throw new InputException(
                    sheet.place(rows - 1),
                    "the last row, " + CellText.quoted(ids.get(rows - 1))
                            + ", looks like a sum of the others and not a member; delete it, or move it up if it is one");
        }
    }
}
