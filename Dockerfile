# One image for the API, the worker and the command line.
ARG NODE_VERSION=20

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /app
# The packages are a layer of their own, which a change to the source leaves alone.
COPY package.json package-lock.json .npmrc ./
COPY scripts scripts
RUN node scripts/build.mjs install
COPY . .
RUN npm run build

FROM node:${NODE_VERSION}-bookworm-slim AS packages
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev --ignore-scripts

FROM node:${NODE_VERSION}-bookworm-slim
WORKDIR /app
COPY --from=packages /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json LICENSE ./
COPY bin bin
COPY examples examples
COPY prisma prisma
RUN chmod +x bin/proveout.js && ln -s /app/bin/proveout.js /usr/local/bin/proveout
ENV NODE_ENV=production PROVEOUT_HOST=0.0.0.0 PORT=8080
# The image's `node` user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080
CMD ["node", "dist/apps/api/src/main.js"]
