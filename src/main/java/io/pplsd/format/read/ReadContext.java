package io.pplsd.format.read;

import static java.util.Objects.requireNonNullElse;

import io.pplsd.model.CostKind;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadOptions;
import java.util.List;
import java.util.Set;

/**
 * The options, limits, heap budget and list of warnings that every reader uses.
 *
 * @param location the file being read, which has no name if it is a request's body
 * @param usedColumns the values of upload fields that named a column of some list, each as {@code field=value}
 * @param previews receives each sheet before it is read, so that one that is refused is there too
 */
public record ReadContext(
        Location location,
        UploadOptions options,
        ReadLimits limits,
        HeapBudget.Lease heap,
        List<Warning> warnings,
        Set<String> usedColumns,
        List<SheetPreview> previews) {

    /** The context for another file, or for a part of this one. */
    public ReadContext at(Location other) {
        return new ReadContext(other, options, limits, heap, warnings, usedColumns, previews);
    }

    public ReadContext with(UploadOptions other) {
        return new ReadContext(location, other, limits, heap, warnings, usedColumns, previews);
    }

    public MissingCells missing() {
        return requireNonNullElse(options.get(ReadFields.MISSING), MissingCells.NONE);
    }

    /** Warns that some columns, sheets or fields were not used, unless there are none. */
    public void warnOfSkipped(String kind, List<String> names, String advice) {
        if (!names.isEmpty()) {
            warn(
                    "skipped-fields",
                    location,
                    "the " + kind + (names.size() > 1 ? "s " : " ") + Names.quoteAll(names)
                            + (names.size() > 1 ? " were" : " was") + " not used." + advice);
        }
    }

    /** Charges text that is kept to the heap budget. */
    public void reserve(String text) {
        heap.reserve(Instance.LABEL_OVERHEAD_BYTES + 2L * text.length(), location);
    }

    public void warn(String code, Location where, String message) {
        String prefix = where.toString();
        warnings.add(new Warning(code, prefix.isEmpty() ? message : prefix + ": " + message));
    }

    /** The problem for a file that has only costs of this kind. */
    public ProblemType problemFor(CostKind kind) {
        return ProblemType.chosenFor(kind, options, Set.of());
    }

    /** The file's name without its folders and extensions. */
    public String stem() {
        String file = location.file();
        String stem = file == null
                ? ""
                : file.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)(\\.[a-z]{1,5}|\\.geojson)?(\\.gz)?$", "");
        return stem.isBlank() ? "instance" : stem;
    }
}
