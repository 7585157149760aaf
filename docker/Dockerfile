# From the project's root: docker build -f docker/Dockerfile -t rampline .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true -Punpacked package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin rampline \
 && install -d -o rampline /var/lib/rampline
COPY --from=build /src/app/target/unpacked /opt/rampline
USER 10001
WORKDIR /var/lib/rampline
VOLUME /var/lib/rampline
EXPOSE 8080
# Jars mounted at /opt/rampline/extra, such as another serde's, join the classpath.
ENV RAMPLINE_CLASSPATH="/opt/rampline/extra/*"
ENV JAVA_OPTS="-XX:MaxRAMPercentage=60"
ENTRYPOINT ["/opt/rampline/bin/rampline"]
CMD ["serve", "--bind", "0.0.0.0"]
