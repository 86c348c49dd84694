package io.pplsd.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Talks to a service over HTTP, as a client would. A path with no leading slash is under {@code /api/v1}. */
public record Api(String baseUrl, Map<String, String> headers) {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration TIMEOUT = Duration.ofSeconds(90);

    /** A file to upload. */
    public record File(String name, byte[] content) {
        public File(String name, String content) {
            this(name, content.getBytes(UTF_8));
        }
    }

    public Api(String baseUrl) {
        this(baseUrl, Map.of());
    }

    /** A client that also sends this header. */
    public Api withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Api(baseUrl, more);
    }

    public Reply get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    public Reply delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    public Reply post(String path) {
        return send("POST", path, BodyPublishers.noBody());
    }

    /** Posts JSON. A string goes as it is, and anything else is serialised. */
    public Reply post(String path, Object body) {
        String json = body instanceof String text ? text : JsonMapper.shared().writeValueAsString(body);
        return withHeader("Content-Type", headers.getOrDefault("Content-Type", "application/json"))
                .send("POST", path, BodyPublishers.ofString(json));
    }

    public Reply upload(File... files) {
        return upload(Map.of(), files);
    }

    /** Posts files, and form fields beside them, to {@code instances}. */
    public Reply upload(Map<String, String> fields, File... files) {
        return postForm("instances", fields, files);
    }

    public Reply postForm(String path, Map<String, String> fields, File... files) {
        String boundary = UUID.randomUUID().toString();
        String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (File file : files) {
            body.writeBytes((head + "\"file\"; filename=\"" + file.name() + "\"\r\n\r\n").getBytes(UTF_8));
            body.writeBytes(file.content());
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        fields.forEach(
                (name, value) -> body.writeBytes((head + '"' + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8)));
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return withHeader("Content-Type", "multipart/form-data; boundary=" + boundary)
                .send("POST", path, BodyPublishers.ofByteArray(body.toByteArray()));
    }

    public Reply send(String method, String path, BodyPublisher body) {
        HttpResponse<String> response = exchange(method, path, body, BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.headers(), response.body());
    }

    /** The lines of a reply as they arrive, for event streams. Closing the stream closes the connection. */
    public Stream<String> lines(String path) {
        return exchange("GET", path, BodyPublishers.noBody(), BodyHandlers.ofLines())
                .body();
    }

    public URI uri(String path) {
        return URI.create(baseUrl + (path.startsWith("/") ? path : "/api/v1/" + path));
    }

    private <T> HttpResponse<T> exchange(String method, String path, BodyPublisher body, BodyHandler<T> handler) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri(path)).method(method, body).timeout(TIMEOUT);
        headers.forEach(request::header);
        try {
            return CLIENT.send(request.build(), handler);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }
}
