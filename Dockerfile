FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# No package needs its install script, and Puppeteer's would download a browser.
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN node scripts/build-package.js
# npm keeps TypeScript for the sake of the optional puppeteer, whose only job is to download a browser.
RUN npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
  && rm -rf node_modules/puppeteer node_modules/typescript node_modules/@types

FROM node:24-slim
ENV NODE_ENV=production PORT=3000 SKEP_DATA_DIR=/data SKEP_CACHE_DIR=/data/cache
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/lib /app/lib
COPY --from=build /app/fonts /app/fonts
COPY --from=build /app/starter /app/starter
# The example site. A volume on /site, or --github, takes its place.
COPY --from=build /app/content /site/content
COPY --from=build /app/public /site/public
RUN install -d -o 1000 -g 1000 /data
# The image's "node" user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
WORKDIR /site
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health`).then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["node", "/app/lib/cli/main.js"]
CMD ["serve"]
