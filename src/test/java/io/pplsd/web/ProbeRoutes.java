package io.pplsd.web;

import io.pplsd.engine.spec.Algorithm;
import io.pplsd.format.write.Spreadsheet;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.annotation.Profile;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** One route of each kind that the service has, and some that fail on demand. */
@Profile(ProbeRoutes.PROFILE)
@RestController
@RequestMapping("/api/v1")
class ProbeRoutes {

    static final String PROFILE = "probe";

    record Stop(@Positive Double seconds, Long evaluations) {}

    record Spec(
            String name,
            Algorithm algorithm,
            Integer divisions,
            Boolean normalize,
            double[][] weights,
            List<String> ids,
            @Valid Stop stop) {}

    @PostMapping("/echo")
    Spec echo(@Valid @RequestBody Spec spec) {
        return spec;
    }

    @GetMapping("/algorithms")
    Page<Algorithm> list(
            @RequestParam(required = false) Algorithm only,
            @RequestParam(defaultValue = "0") @Max(60) int wait,
            @Paging.DefaultLimit(3) Paging paging) {
        return paging.slice(only == null ? List.of(Algorithm.values()) : List.of(only));
    }

    @PostMapping(path = "/instances", consumes = "application/json")
    long stream(InputStream body) throws IOException {
        return body.transferTo(OutputStream.nullOutputStream());
    }

    @PostMapping(path = "/instances", consumes = "multipart/form-data")
    long upload(@RequestPart MultipartFile file) {
        return file.getSize();
    }

    @GetMapping("/later")
    CompletableFuture<Notice> later() {
        return CompletableFuture.supplyAsync(() -> new Notice("late", "Here it is."));
    }

    @GetMapping(path = "/events", produces = "text/event-stream")
    SseEmitter events(@RequestParam(defaultValue = "false") boolean missing) throws IOException {
        if (missing) {
            throw ApiException.notFound("job", "gone");
        }
        SseEmitter events = new SseEmitter();
        events.send(SseEmitter.event().name("finished").data("{}"));
        events.complete();
        return events;
    }

    @GetMapping("/full")
    void full() {
        throw ApiException.queueFull("The queue is full.");
    }

    @GetMapping("/outage")
    void outage() {
        throw new IllegalStateException(new SQLException("secret host", "08006"));
    }

    @GetMapping("/download")
    void download(@RequestParam int bytes, HttpServletResponse response) throws IOException {
        response.setContentType(Spreadsheet.MEDIA_TYPE);
        response.setHeader("Content-Disposition", "attachment");
        response.getOutputStream().write(new byte[bytes]);
        throw new IllegalStateException("secret cause");
    }
}
