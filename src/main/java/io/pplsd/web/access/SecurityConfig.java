package io.pplsd.web.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/**
 * The security configuration. With API keys, every path except a few public ones needs a key. Without keys, only local
 * programs and the service's own page are allowed.
 */
@Configuration(proxyBeanMethods = false)
class SecurityConfig {

    private static final String[] PUBLIC_PATHS = {
        "/", "/index.html", "/favicon.ico", "/page/**", "/webjars/**",
        "/swagger-ui.html", "/swagger-ui/**", "/v3/api-docs", "/v3/api-docs.yaml", "/v3/api-docs/**",
        "/actuator/health", "/actuator/health/**"
    };

    private static final String CONTENT_POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Checks the listen address before the server is created, and so before the database is opened. */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> exposureCheck(
            AccessSettings settings, Environment environment) {
        return factory -> ListenAddressCheck.check(settings, environment);
    }

    @Bean
    SecurityFilterChain access(HttpSecurity http, AccessSettings settings) {
        // CSRF tokens are not needed, because there is no cookie or session for another site to exploit.
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.addHeaderWriter(SecurityConfig::writeContentPolicy)
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .addObjectPostProcessor(new EagerHeaders()));
        if (!settings.keysRequired()) {
            return http.addFilterBefore(new SameSiteFilter(settings), AnonymousAuthenticationFilter.class)
                    .build();
        }
        return http.addFilterBefore(new ApiKeyFilter(settings.apiKeys()), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests
                        // Long polls and event streams end with an async dispatch of an already authorised request.
                        .dispatcherTypeMatchers(DispatcherType.ASYNC)
                        .permitAll()
                        .requestMatchers(PUBLIC_PATHS)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                        (request, response, cause) -> ApiKeyFilter.challenge(request, response)))
                .build();
    }

    private static void writeContentPolicy(HttpServletRequest request, HttpServletResponse response) {
        // Swagger UI's icons need inline styles. Inline scripts are forbidden everywhere.
        boolean swagger = request.getServletPath().startsWith("/swagger-ui/");
        response.setHeader(
                "Content-Security-Policy", CONTENT_POLICY + (swagger ? "; style-src 'self' 'unsafe-inline'" : ""));
    }

    /**
     * Writes the security headers before the request is handled. By default they are written afterwards, which races
     * with the thread that sends a stream's first bytes.
     */
    private static final class EagerHeaders implements ObjectPostProcessor<HeaderWriterFilter> {

        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
