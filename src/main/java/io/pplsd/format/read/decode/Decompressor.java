package io.pplsd.format.read.decode;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;
import static io.pplsd.model.input.Fault.PAST_LIMIT;

import io.pplsd.model.input.Location;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens the files of one instance, gzipped or not, and enforces one limit on their total unpacked size. */
public final class Decompressor {

    private static final int BUFFER_BYTES = 64 * 1024;
    static final String GZIP = "\037\213";

    private final long limit;
    private long unpacked;

    public Decompressor(long limit) {
        this.limit = limit;
    }

    BufferedInputStream open(InputStream raw, Location file) throws IOException {
        BufferedInputStream plain = new BufferedInputStream(raw, BUFFER_BYTES);
        InputStream source = peekStart(plain).startsWith(GZIP) ? new GunzipStream(plain, file) : plain;
        return new BufferedInputStream(new SizeLimitedStream(source, file), BUFFER_BYTES);
    }

    void charge(long bytes, Location file) {
        if (bytes > limit - unpacked) {
            throw file.invalid(
                    PAST_LIMIT,
                    "the upload unpacks to more than the limit of {limit} bytes. The limit is the setting pplsd.instances.max-unpacked-size.",
                    limit);
        }
        unpacked += bytes;
    }

    /** Returns the first bytes of a stream, one character per byte, without consuming them. */
    static String peekStart(BufferedInputStream in) throws IOException {
        int length = 64;
        in.mark(length);
        byte[] bytes = in.readNBytes(length);
        in.reset();
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /**
     * Enforces the size limit. As in {@link GunzipStream}, only the block read is overridden, because the enclosing
     * buffer calls no other.
     */
    private final class SizeLimitedStream extends FilterInputStream {

        private final Location file;

        SizeLimitedStream(InputStream in, Location file) {
            super(in);
            this.file = file;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            charge(Math.max(count, 0), file);
            return count;
        }
    }

    /** Decompresses gzip. Damaged data is reported as invalid input, while other I/O failures pass through. */
    private static final class GunzipStream extends FilterInputStream {

        private final Location file;

        GunzipStream(InputStream packed, Location file) {
            super(packed);
            this.file = file;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                if (!(in instanceof GZIPInputStream)) {
                    in = new GZIPInputStream(in, BUFFER_BYTES);
                }
                return in.read(buffer, offset, length);
            } catch (ZipException | EOFException damaged) {
                throw file.invalid(BAD_SYNTAX, "the gzip data is damaged or cut short. Pack the file again.");
            }
        }
    }
}
