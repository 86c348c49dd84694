package io.pplsd.format.xlsx;

import static io.pplsd.model.input.Fault.BAD_SYNTAX;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.decode.XmlCursor;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A workbook's zip file. It is copied to a temporary file, because its parts are needed in another order than they are stored. */
final class WorkbookZip implements Closeable {

    private final Path copy;
    private final ZipFile zip;
    private final Location location;

    private WorkbookZip(Path copy, Location location) throws IOException {
        this.copy = copy;
        this.location = location;
        // Only the ASCII names of a workbook's parts are looked up, and this charset accepts any other.
        zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1);
    }

    /** Opens the archive, unless the sizes that it declares are past the limit. No part is read beyond its declared size. */
    static WorkbookZip open(OpenFile file, ReadContext context) throws IOException {
        Path copy = Files.createTempFile("pplsd-", ".xlsx");
        WorkbookZip archive = null;
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                // The zip's directory is held in memory, and may be nearly all of the file.
                context.heap().reserve(file.bytes().transferTo(out), context.location());
            }
            archive = new WorkbookZip(copy, context.location());
            archive.zip.stream().forEach(entry -> file.chargeUnpacked(Math.max(0, entry.getSize())));
            return archive;
        } catch (IOException | RuntimeException failure) {
            if (archive != null) {
                archive.zip.close();
            }
            Files.deleteIfExists(copy);
            if (failure instanceof ZipException || failure instanceof EOFException) {
                throw damaged(context.location());
            }
            throw failure;
        }
    }

    boolean has(String part) {
        return entry(part).isPresent();
    }

    /** Opens an XML part at its root element. Closing the archive closes it. */
    XmlCursor xml(String part, Location where) throws IOException {
        ZipEntry entry = entry(part).orElseThrow(() -> damaged(location));
        XmlCursor xml = XmlCursor.of(new PartStream(entry), where);
        if (!xml.nextChild(0)) {
            throw damaged(location);
        }
        return xml;
    }

    @Override
    public void close() throws IOException {
        try {
            zip.close();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Part names ignore case, and some programs write backslashes. */
    private Optional<ZipEntry> entry(String part) {
        return Optional.ofNullable(zip.getEntry(part))
                .or(() -> zip.stream()
                        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                        .findFirst());
    }

    private static InputException damaged(Location location) {
        return location.invalid(
                BAD_SYNTAX,
                "this is a workbook or a zip archive that is damaged or cut short. Save it again as .xlsx.");
    }

    /** Checks a part against its declared size and checksum, which {@link ZipFile} does not. */
    private final class PartStream extends CheckedInputStream {

        private final ZipEntry entry;
        private long unpacked;

        PartStream(ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                int count = super.read(buffer, offset, length);
                unpacked += Math.max(count, 0);
                if (unpacked > entry.getSize()
                        || (unpacked == entry.getSize() && getChecksum().getValue() != entry.getCrc())) {
                    throw damaged(location);
                }
                return count;
            } catch (ZipException | EOFException failure) {
                throw damaged(location);
            }
        }

        /** Asking the zip would read from it outside the checks above. */
        @Override
        public int available() {
            return 0;
        }
    }
}
