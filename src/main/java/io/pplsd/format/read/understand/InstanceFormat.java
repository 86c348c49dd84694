package io.pplsd.format.read.understand;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.model.input.UploadField;
import java.io.IOException;
import java.util.List;

/** A file format. Each has a package of its own, and {@link io.pplsd.format.Formats} lists them. */
public interface InstanceFormat {

    /** Whether a file seems to be in this format, judged by its start and by the upload fields. This must not consume the file. */
    boolean recognises(OpenFile file, ReadContext context) throws IOException;

    /**
     * Reads a file that was recognised. It is one source, or one for each sheet.
     *
     * @throws io.pplsd.model.input.InputException if it is invalid or past a limit
     */
    List<Source> read(OpenFile file, ReadContext context) throws IOException;

    /** The format's own upload fields. */
    default List<UploadField<?>> uploadFields() {
        return List.of();
    }
}
