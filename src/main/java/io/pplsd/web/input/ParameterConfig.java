package io.pplsd.web.input;

import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Paging;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Configures query parameters: resolves paging, converts enums from their API names, and rejects unknown names. */
@Configuration(proxyBeanMethods = false)
class ParameterConfig implements WebMvcConfigurer {

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new UnknownParameterInterceptor()).addPathPatterns("/api/**");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new PagingResolver());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverterFactory(new EnumConverterFactory());
    }

    private static final class PagingResolver implements HandlerMethodArgumentResolver {

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == Paging.class;
        }

        @Override
        public Paging resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer container,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            Paging.DefaultLimit declared = parameter.getParameterAnnotation(Paging.DefaultLimit.class);
            int askedFor =
                    declared == null ? 0 : Math.min(Paging.MAX_LIMIT, intParameter(request, declared.raisedTo(), 0));
            return new Paging(
                    intParameter(request, "offset", 0),
                    intParameter(request, "limit", Math.max(askedFor, Paging.defaultLimit(parameter))));
        }

        private static int intParameter(NativeWebRequest request, String name, int fallback) {
            String text = request.getParameter(name);
            try {
                return text == null || text.isEmpty() ? fallback : Integer.parseInt(text);
            } catch (NumberFormatException notWhole) {
                throw ApiException.badRequest(
                        name,
                        name + " is " + ApiNames.quote(text == null ? "" : text)
                                + ", but must be a whole number below 2^31.");
            }
        }
    }

    private static final class EnumConverterFactory implements ConverterFactory<String, Enum<?>> {

        @Override
        @SuppressWarnings("NullAway") // NullAway ignores @Nullable on a type argument. A blank means "not given".
        public <T extends Enum<?>> Converter<String, @Nullable T> getConverter(Class<T> type) {
            return text -> text.isEmpty()
                    ? null
                    : Arrays.stream(type.getEnumConstants())
                            .filter(constant -> ApiNames.of(constant).equals(text))
                            .findFirst()
                            .orElseThrow(IllegalArgumentException::new);
        }
    }
}
