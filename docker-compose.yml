# Two nodes on one PostgreSQL. Set PPLSD_API_KEYS and POSTGRES_PASSWORD in the environment or in .env.

x-node: &node
  build: .
  restart: unless-stopped
  # Time to save the running jobs' fronts and hand the jobs back.
  stop_grace_period: 45s
  depends_on:
    database:
      condition: service_healthy
  environment:
    PPLSD_API_KEYS: ${PPLSD_API_KEYS:?set it to a comma list of keys}
    SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/pplsd
    SPRING_DATASOURCE_USERNAME: pplsd
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it to a password for the database}
    # For real roads, put an OpenStreetMap extract in ./maps, and set this to /maps/ and its name.
    PPLSD_ROADS_FILE: ${PPLSD_ROADS_FILE:-}
    # The nodes share one machine's memory.
    JDK_JAVA_OPTIONS: -XX:MaxRAMPercentage=35
  volumes:
    - ./maps:/maps:ro
    # Keeps the prepared map.
    - data:/data

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: pplsd
      POSTGRES_USER: pplsd
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that sets up a new database answers on its socket and then restarts.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=pplsd]
      interval: 2s
      retries: 30

  node-1:
    <<: *node
    ports:
      - 127.0.0.1:8080:8080

  node-2:
    <<: *node
    ports:
      - 127.0.0.1:8081:8080

volumes:
  database:
  data:
