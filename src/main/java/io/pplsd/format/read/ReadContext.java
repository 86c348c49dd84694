package io.pplsd.format.read;

import io.pplsd.model.input.Location;
import java.util.List;

/**
 * What every reader needs beside the text.
 *
 * @param location the file being read, which has no name if it is a request's body
 */
public record ReadContext(
        Location location, Options options, ReadLimits limits, HeapBudget.Lease heap, List<Warning> warnings) {

    public void warn(String code, Location where, String message) {
        String prefix = where.toString();
        warnings.add(new Warning(code, prefix.isEmpty() ? message : prefix + ": " + message));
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
