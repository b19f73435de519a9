# `make` lists the commands. Each fetches what it needs and rebuilds only what is stale.

MVN := mvn --batch-mode --no-transfer-progress
PACKAGES := node_modules/.package-lock.json
CLIENT := client/dist/index.html
PROGRAM := server/target/dist/bin/cornerstone
TUNED := server/target/tuned
ARCHIVE := server/target/cornerstone.tar.gz
CONTRACT := server/target/contract/openapi.yaml

# Quarkus's live reload needs Maven 3.9, which Debian 12 and Ubuntu 24.04 lack.
DEV_MAVEN_VERSION := 3.9.11
DEV_MAVEN := target/apache-maven-$(DEV_MAVEN_VERSION)/bin/mvn

# Folders are listed too, so that a deleted file counts as a change.
CLIENT_SOURCES := $(shell find client/src client/public ! -name '*.test.*') \
	$(wildcard client/*.html client/*.json client/*.ts client/*.xml client/worker/*.ts client/worker/*.json) tsconfig.base.json
SERVER_SOURCES := $(shell find server/src/main) server/pom.xml pom.xml

ON_THIS_MACHINE := HOST="$${HOST:-127.0.0.1}" SECURE_COOKIES="$${SECURE_COOKIES:-false}"
ADDRESS := http://$${HOST:-localhost}:$${PORT:-3000}

.PHONY: help run demo dev test client-checks client-then-journeys lint test-client test-server test-contract \
	test-e2e format contract package bench freeze notices screenshots browser test-tools clean
.DELETE_ON_ERROR:
MAKEFLAGS += --no-print-directory

help:
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "make %-14s %s\n", $$1, $$2 }' Makefile

run: $(PROGRAM) ## Start on localhost:3000, with the data in data/
	@echo "Starting Cornerstone at $(ADDRESS)"
	@$(ON_THIS_MACHINE) exec $(PROGRAM)

demo: $(PROGRAM) ## Start with an invented house in a scratch folder, and print its login
	@echo "Starting the demo at $(ADDRESS)"
	@exec $(PROGRAM) demo

dev: export API_PORT ?= 3001
dev: $(PACKAGES) $(DEV_MAVEN) ## Start with the demo house and live reload for both sides
	@echo "Starting Cornerstone at $(ADDRESS)"
	@(cd client && exec ../node_modules/.bin/vite --host 127.0.0.1 --port "$${PORT:-3000}" --strictPort \
		--clearScreen false </dev/null) & trap "kill $$! 2>/dev/null" EXIT; trap 'exit 0' INT TERM; \
	HOST=127.0.0.1 PORT=$$API_PORT SECURE_COOKIES=false NODE_ENV=development DEMO_HOUSE=true \
		DATABASE_URL="$${DATABASE_URL:-$(CURDIR)/server/target/dev/cornerstone.db}" \
		$(DEV_MAVEN) --no-transfer-progress -pl server quarkus:dev

# Two jobs: one builds the program and runs the server's tests, the other checks the client and then walks the journeys.
test: ## Run every check
	@$(MAKE) --jobs=2 $(if $(filter output-sync,$(.FEATURES)),--output-sync) test-server client-then-journeys

client-checks: $(PACKAGES) test-tools
	@$(MAKE) browser
	@$(MAKE) lint
	@$(MAKE) test-client

client-then-journeys: client-checks $(PROGRAM)
	@$(MAKE) test-contract
	@$(MAKE) test-e2e

lint: $(PACKAGES) ## Check the layout, style and types of everything but Java
	npm run --silent format:check
	npm run --silent typecheck
	npm run --silent lint

test-client: $(PACKAGES) ## Run the client's tests
	npm run --silent test

test-server: $(PROGRAM) test-tools ## Build, check and test the server
	$(MVN) -pl server spotless:check test

test-contract: $(PROGRAM) $(PACKAGES) ## Check that shared-contracts matches the server
	@diff -u shared-contracts/openapi.yaml $(CONTRACT) && npm run --silent generate -w shared-contracts -- --check || \
		{ echo 'shared-contracts is stale: run "make contract" and commit the result.' >&2; exit 1; }

test-e2e: $(TUNED) browser ## Run the browser journeys
	npm run --silent e2e

format: $(PACKAGES) ## Format all sources
	npm run --silent format
	$(MVN) --quiet -pl server spotless:apply

contract: $(PROGRAM) $(PACKAGES) ## Regenerate shared-contracts from the server
	cp $(CONTRACT) shared-contracts/
	npm run --silent contract

package: $(ARCHIVE) $(TUNED) ## Build server/target/dist and an archive of it
	@echo "Built $(PROGRAM) and $(ARCHIVE)"

bench: $(TUNED) browser ## Time what a person waits for. SCALE=10 is a house ten times the size
	npm run --silent bench -w e2e

freeze: $(CLIENT) ## Keep this release's contract and data, for later ones to be tested against
	$(MVN) --quiet -pl server test -Dtest=Freeze

notices: ## List the server's libraries and their licences again
	$(MVN) --quiet -pl server org.codehaus.mojo:license-maven-plugin:2.7.1:add-third-party -Dlicense.force \
		-Dlicense.excludedScopes=test,provided -Dlicense.outputDirectory=src/main/dist/licenses -Dlicense.thirdPartyFilename=libraries.txt

screenshots: $(PROGRAM) browser ## Remake the pictures in docs/images
	npm run --silent screenshots -w e2e

clean: ## Remove what was built, but not data/
	rm -rf client/dist client/target server/target target

browser: $(PACKAGES)
	@e2e/install-browser

test-tools:
	@server/install-test-tools

$(PACKAGES): package-lock.json
	npm ci --prefer-offline --no-audit --no-fund

$(DEV_MAVEN):
	$(MVN) --quiet --non-recursive org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack -Dmdep.overWriteReleases \
		-Dartifact=org.apache.maven:apache-maven:$(DEV_MAVEN_VERSION):tar.gz:bin -DoutputDirectory=target

$(CLIENT): $(PACKAGES) $(CLIENT_SOURCES)
	$(MVN) --quiet -pl client compile -Dpackages.installed

$(PROGRAM): $(CLIENT) $(SERVER_SOURCES)
	$(MVN) --quiet -pl server package -Dmaven.test.skip

# Tuning only saves time, so a Java that cannot do it stops nothing.
$(TUNED): $(PROGRAM)
	-$(PROGRAM) tune
	@touch $@

# The start cache is left out: it fits only the Java and the folder that it was made with.
$(ARCHIVE): $(PROGRAM)
	ln -sfn dist server/target/cornerstone
	tar -czf $@ -C server/target --exclude '*.cache' cornerstone/bin cornerstone/lib cornerstone/licenses
	rm server/target/cornerstone
