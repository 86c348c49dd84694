package io.pplsd.web.error;

import static java.util.stream.Collectors.joining;

import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.ErrorDetail;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Translates Spring MVC's exceptions for an invalid request into API errors. */
final class RequestErrors {

    private static final int MAX_REPORTED = 20;

    private RequestErrors() {}

    /** Returns the error to send, or empty if the client did not cause the failure. */
    static Optional<ApiException> explain(Exception failure, HttpServletRequest request) {
        return Optional.ofNullable(ofRoute(failure, request))
                .or(() -> Optional.ofNullable(ofValues(failure)))
                .or(() -> Optional.ofNullable(ofTransport(failure)));
    }

    private static @Nullable ApiException ofRoute(Exception failure, HttpServletRequest request) {
        String path = ApiNames.quote(request.getRequestURI());
        if (failure instanceof NoResourceFoundException) {
            return new ApiException(
                    HttpStatus.NOT_FOUND, "There is no route " + path + ". /swagger-ui.html lists the routes.");
        }
        if (failure instanceof HttpRequestMethodNotSupportedException wrong) {
            String allowed =
                    String.join(" or ", Objects.requireNonNullElse(wrong.getSupportedMethods(), new String[0]));
            return new ApiException(
                    HttpStatus.METHOD_NOT_ALLOWED, path + " takes " + allowed + ", not " + wrong.getMethod() + ".");
        }
        if (failure instanceof HttpMediaTypeNotSupportedException wrong) {
            String given = request.getContentType() == null ? "missing" : ApiNames.quote(request.getContentType());
            return new ApiException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "The Content-Type header is " + given + ". Send " + joinWithOr(wrong.getSupportedMediaTypes())
                            + ".");
        }
        if (failure instanceof HttpMediaTypeNotAcceptableException wrong) {
            return new ApiException(
                    HttpStatus.NOT_ACCEPTABLE,
                    "The Accept header rules out what this route sends: " + joinWithOr(wrong.getSupportedMediaTypes())
                            + ".");
        }
        return null;
    }

    private static String joinWithOr(List<MediaType> types) {
        String named = types.stream()
                .filter(MediaType::isConcrete)
                .map(MediaType::toString)
                .distinct()
                .collect(joining(" or "));
        return named.isEmpty() ? MediaType.APPLICATION_JSON_VALUE : named;
    }

    private static @Nullable ApiException ofValues(Exception failure) {
        if (failure instanceof HttpMessageNotReadableException) {
            return JsonErrors.explain(new CauseChain(failure));
        }
        if (failure instanceof TypeMismatchException mismatch) {
            return badRequest(Stream.of(mistyped(String.valueOf(mismatch.getPropertyName()), mismatch)));
        }
        if (failure instanceof BindException invalid) {
            return badRequest(invalid.getAllErrors().stream().map(error -> violation("body", null, error)));
        }
        if (failure instanceof HandlerMethodValidationException invalid && !invalid.isForReturnValue()) {
            return badRequest(invalid.getParameterValidationResults().stream()
                    .flatMap(result -> result.getResolvableErrors().stream()
                            .map(error -> violation(
                                    result.getMethodParameter().getParameter().getName(),
                                    result.getArgument(),
                                    error))));
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            return ApiException.badRequest(missing.getParameterName(), "this parameter is required.");
        }
        if (failure instanceof MissingServletRequestPartException missing) {
            String part = missing.getRequestPartName();
            return ApiException.badRequest(
                    part, "The upload has no file in a part named " + part + ". With curl, add -F " + part + "=@NAME.");
        }
        return null;
    }

    private static ErrorDetail violation(String parameter, @Nullable Object argument, MessageSourceResolvable error) {
        String field = error instanceof FieldError located ? located.getField() : parameter;
        if (error instanceof FieldError located && located.contains(TypeMismatchException.class)) {
            return mistyped(field, located.unwrap(TypeMismatchException.class));
        }
        Object value = error instanceof FieldError located ? located.getRejectedValue() : argument;
        String given = value == null ? " is missing, but" : value instanceof Number ? " is " + value + ", but" : "";
        String rule = String.valueOf(error.getDefaultMessage());
        // Bean Validation's default messages lack a subject. One that ends with a full stop is a complete sentence.
        return ErrorDetail.inField(field, rule.endsWith(".") ? rule : field + given + " " + rule + ".");
    }

    private static ErrorDetail mistyped(String field, TypeMismatchException mismatch) {
        Object value = mismatch.getValue() instanceof String[] values ? String.join(",", values) : mismatch.getValue();
        return ErrorDetail.inField(
                field, TypeDescriptions.mismatchMessage(field, String.valueOf(value), mismatch.getRequiredType()));
    }

    private static ApiException badRequest(Stream<ErrorDetail> found) {
        List<ErrorDetail> errors = found.sorted(Comparator.comparing(ErrorDetail::sentence))
                .limit(MAX_REPORTED)
                .toList();
        return new ApiException(
                HttpStatus.BAD_REQUEST,
                errors.stream().map(ErrorDetail::sentence).collect(joining(" ")),
                errors);
    }

    private static @Nullable ApiException ofTransport(Exception failure) {
        if (failure instanceof MaxUploadSizeExceededException) {
            return new ApiException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The upload has too many parts, or is larger than pplsd.max-request-size allows. Send it gzipped.");
        }
        if (failure instanceof MultipartException
                && new CauseChain(failure).all(IOException.class).anyMatch(RequestErrors::isFileFailure)) {
            return new ApiException(
                    HttpStatus.INSUFFICIENT_STORAGE,
                    "The upload could not be written to the service's temporary folder, whose disk may be full. Free some space there, or set spring.servlet.multipart.location.");
        }
        if (failure instanceof MultipartException) {
            return new ApiException(
                    HttpStatus.BAD_REQUEST,
                    "The body is not well-formed multipart/form-data. Let your client set the Content-Type and its boundary.");
        }
        if (failure instanceof InvalidParameterException) {
            return new ApiException(
                    HttpStatus.BAD_REQUEST, "The parameters cannot be decoded. Percent-encode them as UTF-8.");
        }
        if (new CauseChain(failure).containsAny(ClientAbortException.class)) {
            return new ApiException(HttpStatus.BAD_REQUEST, "The request broke off before its end.");
        }
        if (failure instanceof ErrorResponse described
                && described.getStatusCode() instanceof HttpStatus status
                && status != HttpStatus.INTERNAL_SERVER_ERROR) {
            return new ApiException(
                    status,
                    Objects.requireNonNullElse(described.getBody().getDetail(), status.getReasonPhrase() + "."));
        }
        return null;
    }

    /** Whether writing a file failed, and not reading the request. The message cannot tell, since it is in the system's language. */
    private static boolean isFileFailure(IOException failure) {
        return failure instanceof FileSystemException
                || Arrays.stream(failure.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .anyMatch(name ->
                                name.equals("java.io.FileOutputStream") || name.equals("sun.nio.ch.FileChannelImpl"));
    }
}
