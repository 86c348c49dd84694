package io.pplsd.format.read;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a sheet, read one at a time. */
@FunctionalInterface
public interface LineSource {

    /** The next line, or null after the last. */
    @Nullable
    SheetLine next();

    /** Some lines that have been read already, followed by the rest of these. */
    default LineSource after(List<SheetLine> first) {
        Iterator<SheetLine> lines = first.iterator();
        return () -> lines.hasNext() ? lines.next() : next();
    }
}
