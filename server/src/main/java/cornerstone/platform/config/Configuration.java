package cornerstone.platform.config;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Everything that an owner sets through the environment. docs/configuration.md describes each variable. */
public record Configuration(
        String host,
        int port,
        Path database,
        String logLevel,
        boolean revealsErrors,
        String currency,
        Duration sessionDuration,
        boolean secureCookies,
        boolean trustProxy,
        @Nullable FirstAdmin firstAdmin,
        @Nullable Secret encryptionKey,
        @Nullable String externalUrl,
        OidcSettings oidc,
        int requestsPerMinute,
        int maxJsonBytes,
        SizeLimit maxUpload,
        SizeLimit maxPhoto,
        int maxMegapixels,
        Path photoFolder,
        int maxWorkItems,
        int maxTableRows,
        SizeLimit maxUnpacked,
        boolean diaryAutoEvents,
        @Nullable PaperlessSettings paperless,
        @Nullable MailSettings mail,
        BackupSettings backup,
        BigDecimal formerVatRate,
        boolean demoHouse) {

    /** Reads the variables, or refuses with one message that lists every fault. */
    public static Configuration read(Function<String, @Nullable String> environment) {
        Variables variables = new Variables(environment);
        Configuration configuration = from(variables);
        if (!variables.faults().isEmpty()) {
            throw new CannotStartException("Cornerstone cannot start. Please correct these settings:\n  "
                    + String.join("\n  ", variables.faults()));
        }
        return configuration;
    }

    static Configuration from(Variables variables) {
        Path database = variables
                .path("DATABASE_URL")
                .orElse(Path.of("data", "cornerstone.db").toAbsolutePath());
        String externalUrl = variables.url("EXTERNAL_URL").orElse(null);
        return new Configuration(
                variables.text("HOST").orElse("0.0.0.0"),
                variables.number("PORT", 0, 65_535).orElse(3000),
                database,
                variables
                        .text(
                                "LOG_LEVEL",
                                level -> level.matches("(?i)trace|debug|info|warn|error|fatal"),
                                "trace, debug, info, warn, error or fatal")
                        .orElse("info")
                        .toUpperCase(Locale.ROOT),
                !variables.text("NODE_ENV").orElse("production").equals("production"),
                variables
                        .text("CURRENCY", code -> code.matches("[A-Za-z]{3}"), "three letters, such as EUR")
                        .orElse("EUR")
                        .toUpperCase(Locale.ROOT),
                Duration.ofSeconds(variables.positive("SESSION_DURATION").orElse(604_800)),
                variables.flag("SECURE_COOKIES", true),
                variables.flag("TRUST_PROXY", false),
                FirstAdmin.from(variables),
                variables.text("ENCRYPTION_KEY").map(Secret::new).orElse(null),
                externalUrl,
                OidcSettings.from(variables, externalUrl),
                variables.number("RATE_LIMIT_PER_MINUTE", 0, Integer.MAX_VALUE).orElse(1200),
                variables.number("MAX_JSON_MB", 1, 1024).orElse(3) * 1024 * 1024,
                SizeLimit.of(variables, "MAX_UPLOAD_MB", 50),
                SizeLimit.of(variables, "PHOTO_MAX_FILE_SIZE_MB", 20),
                variables.positive("MAX_PICTURE_MEGAPIXELS").orElse(250),
                variables.path("PHOTO_STORAGE_PATH").orElse(database.resolveSibling("photos")),
                variables.positive("MAX_WORK_ITEMS").orElse(20_000),
                variables.positive("MAX_TABLE_ROWS").orElse(50_000),
                SizeLimit.of(variables, "MAX_UNPACKED_MB", 200),
                variables.flag("DIARY_AUTO_EVENTS", true),
                PaperlessSettings.from(variables),
                MailSettings.from(variables),
                BackupSettings.from(variables, folderOf(database)),
                new BigDecimal(variables
                                .text(
                                        "VAT_RATE",
                                        rate -> rate.matches("0|0?\\.[0-9]+|1(\\.0+)?"),
                                        "a fraction, such as 0.19")
                                .orElse("0.19"))
                        .movePointRight(2),
                variables.flag("DEMO_HOUSE", false));
    }

    public Path dataFolder() {
        return folderOf(database);
    }

    private static Path folderOf(Path database) {
        return Objects.requireNonNullElse(database.getParent(), database);
    }

    public void prepareDataFolder() {
        if (Files.isDirectory(database)) {
            throw new CannotStartException("DATABASE_URL must name a file, but " + database + " is a folder.");
        }
        try {
            Files.createDirectories(dataFolder());
        } catch (IOException failure) {
            throw new CannotStartException("The data folder " + dataFolder()
                    + " cannot be created. Check DATABASE_URL and the rights to the folder above it.");
        }
        if (!Files.isWritable(dataFolder())) {
            throw new CannotStartException("The data folder " + dataFolder()
                    + " is not writable. Give it to the user who runs Cornerstone, or set DATABASE_URL.");
        }
        if (Files.exists(database) && !Files.isWritable(database)) {
            throw new CannotStartException("The database " + database
                    + " is not writable. Give the data folder and all in it to the user who runs Cornerstone.");
        }
    }
}
