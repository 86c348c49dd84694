package io.pplsd.format.write;

import java.io.IOException;
import java.io.OutputStream;

/** The content of a file, ready to be written. */
@FunctionalInterface
public interface FileBody {

    void writeTo(OutputStream out) throws IOException;
}
