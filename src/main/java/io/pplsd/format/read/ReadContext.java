package io.pplsd.format.read;

import io.pplsd.model.CostKind;
import io.pplsd.model.ProblemType;
import io.pplsd.model.input.Location;
import io.pplsd.model.input.UploadOptions;
import java.util.List;

/**
 * The options, limits, heap budget and list of warnings that every reader uses.
 *
 * @param location the file being read, which has no name if it is a request's body
 */
public record ReadContext(
        Location location, UploadOptions options, ReadLimits limits, HeapBudget.Lease heap, List<Warning> warnings) {

    public void warn(String code, Location where, String message) {
        String prefix = where.toString();
        warnings.add(new Warning(code, prefix.isEmpty() ? message : prefix + ": " + message));
    }

    /**
     * The problem for a file with this kind of costs: the one that the user named if it has that kind, or else the
     * default.
     */
    public ProblemType problemFor(CostKind kind) {
        ProblemType named = options.get(ProblemType.FIELD);
        return named != null && named.definition().costKind() == kind ? named : ProblemType.defaultFor(kind);
    }

    /** The file's name without its folders and extensions. */
    public String stem() {
        String file = location.file();
        String stem = file == null
                ? ""
                : file.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)(\\.[a-z]{1,5})?(\\.gz)?$", "");
        return stem.isBlank() ? "instance" : stem;
    }
}
