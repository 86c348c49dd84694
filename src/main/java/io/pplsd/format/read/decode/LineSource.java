package io.pplsd.format.read.decode;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a sheet, read one at a time. */
@FunctionalInterface
public interface LineSource {

    /** The next line, or null after the last. */
    @Nullable
    SheetLine next();

    /** Cells of one column that are merged into one, from the first to the last of some lines. */
    record Merge(int column, int firstLine, int lastLine) {}

    /** The sheet's merged cells, which are known once its last line has been read. */
    default List<Merge> merges() {
        return List.of();
    }

    static LineSource of(List<SheetLine> lines) {
        LineSource none = () -> null;
        return none.after(lines);
    }

    /** Some lines that have been read already, followed by the rest of these. */
    default LineSource after(List<SheetLine> first) {
        Iterator<SheetLine> lines = first.iterator();
        return () -> lines.hasNext() ? lines.next() : next();
    }
}
