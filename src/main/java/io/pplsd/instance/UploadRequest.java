package io.pplsd.instance;

import io.pplsd.format.InputFile;
import io.pplsd.format.UploadFields;
import io.pplsd.model.input.UploadField;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** A multipart request, split into its files and its fields. */
record UploadRequest(List<InputFile> files, Map<String, String> fields) {

    private static final String FILE = "file";
    private static final int MAX_FIELD_BYTES = 16 * 1024;

    static UploadRequest of(MultipartHttpServletRequest request) throws IOException, ServletException {
        // Makes Spring parse the body, so that a malformed or oversized one throws an exception that maps to a 4xx
        // reply.
        request.getMultiFileMap();
        UploadRequest upload = new UploadRequest(new ArrayList<>(), new HashMap<>());
        for (Part part : request.getParts()) {
            if (part.getName().equals(FILE)) {
                upload.addFile(part);
            } else {
                upload.addField(part);
            }
        }
        return upload;
    }

    private void addFile(Part part) {
        String name = part.getSubmittedFileName();
        files.add(new InputFile(
                name == null || name.isBlank() ? FILE + " " + (files.size() + 1) : name, part::getInputStream));
    }

    private void addField(Part part) throws IOException {
        String name = ApiNames.shorten(part.getName());
        List<String> known = Stream.concat(
                        Stream.of(FILE), UploadFields.ALL.stream().map(UploadField::name))
                .toList();
        if (!known.contains(name)) {
            throw ApiException.badRequest(
                    name, ApiNames.quote(name) + " is not a field of an upload. " + ApiNames.suggest(name, known));
        }
        if (fields.containsKey(name)
                && UploadFields.ALL.stream().noneMatch(field -> field.name().equals(name) && field.repeated())) {
            throw ApiException.badRequest(name, name + " is given twice. Give it once, with commas for a list.");
        }
        if (part.getSize() + fields.getOrDefault(name, "").length() > MAX_FIELD_BYTES) {
            throw ApiException.badRequest(
                    name, name + " is longer than " + MAX_FIELD_BYTES + " bytes. Send files as parts named file.");
        }
        try (InputStream in = part.getInputStream()) {
            fields.merge(
                    name,
                    new String(in.readAllBytes(), StandardCharsets.UTF_8),
                    (earlier, text) -> earlier + "\n" + text);
        }
    }
}
