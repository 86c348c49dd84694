pplsd:
  data-dir: ./data
  max-request-size: 256MB

server:
  address: 127.0.0.1
  port: 8080
  # This applies only once an operator has the service trust forwarded headers.
  request.header.forwarded.use-prefix: true
  tomcat:
    # A client that is still sending sees its 413 or 401 only if the rest of its body is read and dropped.
    max-swallow-size: 1GB

spring:
  application:
    name: pplsd
  main:
    banner-mode: "off"
  autoconfigure:
    exclude:
      # Keys are the only credentials, so there is no user with a generated password.
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      # io.pplsd.web.error answers every error, so there is no /error page.
      - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  datasource:
    # WRITE_DELAY=0 makes a commit survive a kill. H2 accepts a relative path only if it contains "./" somewhere.
    url: jdbc:h2:file:${pplsd.data-dir}/./pplsd;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0
    hikari:
      # Milliseconds that a request waits for a connection. While the database is down, it then gets a 503.
      connection-timeout: 5000
      validation-timeout: 2000
  flyway:
    # The second folder is for one kind of database. Versions are numbered across both.
    locations: classpath:db/migration, classpath:db/{vendor}
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
  jackson:
    mapper:
      sort-properties-alphabetically: false
  mvc:
    formcontent:
      filter:
        # No route takes a form, and this filter would read one of any size into the heap.
        enabled: false
  servlet:
    multipart:
      max-file-size: ${pplsd.max-request-size}
      max-request-size: ${pplsd.max-request-size}
      resolve-lazily: true
  web:
    # Validation messages are embedded in English sentences, so they must be English too.
    locale: en
    locale-resolver: fixed

management:
  endpoints:
    web:
      exposure:
        include: health, prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        liveness:
          include: livenessState, embeddedDatabase
        readiness:
          include: readinessState, db
        roads:
          include: roadMap
          status.order: up, preparing, failed, none

springdoc:
  paths-to-match: /api/**
  default-produces-media-type: application/json
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
    try-it-out-enabled: true
    operations-sorter: alpha

logging:
  level:
    com.graphhopper: warn
    # Tomcat quotes a malformed header at INFO, and that header may hold a key.
    org.apache.coyote.http11.Http11Processor: warn
    org.hibernate.orm.connections.pooling: warn
    # When the start fails, this would repeat the cause in one very long line before the report that explains it.
    org.springframework.boot.web.server.servlet.context.AnnotationConfigServletWebServerApplicationContext: error
