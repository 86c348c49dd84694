FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY .mvn .mvn
COPY mvnw pom.xml ./
COPY src/main src/main
COPY http/samples http/samples
RUN --mount=type=cache,target=/root/.m2 ./mvnw --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --user-group --no-create-home pplsd && install -d -o pplsd -g pplsd /data
COPY --from=build /source/target/pplsd.jar /app/pplsd.jar
USER 10001:10001
WORKDIR /data
VOLUME /data

# A published port reaches the container from outside its loopback, so the service needs PPLSD_API_KEYS to start.
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080 PPLSD_DATA_DIR=/data JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=70
EXPOSE 8080

# Bash can speak enough HTTP by itself, so the image needs no curl.
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200'"]

ENTRYPOINT ["java", "-jar", "/app/pplsd.jar"]
