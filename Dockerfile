# The program is the same on every processor, so it is built once, on the builder's own.
FROM --platform=$BUILDPLATFORM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 --mount=type=cache,target=/root/.npm \
    mvn --batch-mode --no-transfer-progress package -Dmaven.test.skip

FROM eclipse-temurin:25-jre
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl libheif-examples libheif-plugin-libde265 \
    && rm -rf /var/lib/apt/lists/* \
    && install -d -o 1000 -g 1000 /app/data /backups
WORKDIR /app
COPY --from=build /source/server/target/dist/ ./
RUN bin/cornerstone tune

USER 1000:1000
ENV DATABASE_URL=/app/data/cornerstone.db
VOLUME /app/data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
    CMD curl --fail --silent --output /dev/null "http://127.0.0.1:${PORT:-3000}/api/health/ready" || exit 1
ENTRYPOINT ["/app/bin/cornerstone"]
