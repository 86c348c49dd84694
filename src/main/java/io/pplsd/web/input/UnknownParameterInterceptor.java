package io.pplsd.web.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Paging;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses a query parameter that the route does not declare, since a misspelt filter would otherwise silently return
 * the wrong items. A route declares one with {@link RequestParam}, or as a component of a record that it takes, such as
 * {@link Paging}.
 */
final class UnknownParameterInterceptor implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && request.getQueryString() != null) {
            check(
                    request.getQueryString(),
                    Arrays.stream(route.getMethodParameters())
                            .flatMap(UnknownParameterInterceptor::names)
                            .toList());
        }
        return true;
    }

    private static void check(String query, List<String> known) {
        Set<String> seen = new HashSet<>();
        for (String pair : StringUtils.tokenizeToStringArray(query, "&")) {
            String name = ApiNames.shorten(decode(pair.split("=", 2)[0], pair));
            if (!known.contains(name)) {
                throw ApiException.badRequest(
                        name,
                        ApiNames.quote(name) + " is not a parameter of this route. " + ApiNames.suggest(name, known));
            }
            if (!seen.add(name)) {
                throw ApiException.badRequest(
                        name,
                        name + " is given twice. Give it once; a parameter that takes a list takes it with commas.");
            }
            if (decode(pair, pair).indexOf('\0') >= 0) {
                throw ApiException.badRequest(name, name + " must not hold a NUL character.");
            }
        }
    }

    private static String decode(String text, String pair) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw ApiException.badRequest(
                    ApiNames.shorten(pair.split("=", 2)[0]),
                    ApiNames.quote(pair) + " has a broken escape. Write a percent sign as %25.");
        }
    }

    private static Stream<String> names(MethodParameter parameter) {
        RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
        if (declared != null) {
            String name = declared.name().isEmpty() ? declared.value() : declared.name();
            return Stream.of(name.isEmpty() ? parameter.getParameter().getName() : name);
        }
        Class<?> type = parameter.getParameterType();
        return type.isRecord() && !parameter.hasParameterAnnotation(RequestBody.class)
                ? Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName)
                : Stream.empty();
    }
}
