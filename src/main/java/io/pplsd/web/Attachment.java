package io.pplsd.web;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Marks a reply as a file to save. */
public final class Attachment {

    private Attachment() {}

    public static void prepare(HttpServletResponse response, String mediaType, String filename) {
        response.setContentType(mediaType);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(filename).build().toString());
    }
}
