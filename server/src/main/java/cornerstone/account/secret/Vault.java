package cornerstone.account.secret;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.Secret;
import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.files.FileStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Seals stored secrets with AES-256-GCM, under ENCRYPTION_KEY or else under a key file in the data folder. */
@ApplicationScoped
public class Vault {

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final @Nullable Secret configuredKey;
    private final FileStore files;

    Vault(Configuration configuration, FileStore files) {
        this.configuredKey = configuration.encryptionKey();
        this.files = files;
    }

    /** The owner binds the secret to its row: copied to another, it does not open. */
    public String seal(byte[] secret, String owner) {
        byte[] nonce = Tokens.randomBytes(NONCE_BYTES);
        try {
            String key = configuredKey == null ? fileKey().orElseGet(this::createFileKey) : configuredKey.value();
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, key, nonce, owner).doFinal(secret);
            return HexFormat.of().formatHex(nonce) + HexFormat.of().formatHex(sealed);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Tries the key file too, so that setting ENCRYPTION_KEY later loses nothing. Empty if the key is gone. */
    public Optional<byte[]> open(String sealed, String owner) {
        return Optional.ofNullable(configuredKey)
                .flatMap(key -> open(sealed, owner, key.value()))
                .or(() -> fileKey().flatMap(key -> open(sealed, owner, key)));
    }

    private static Optional<byte[]> open(String sealed, String owner, String key) {
        byte[] bytes = HexFormat.of().parseHex(sealed);
        try {
            return Optional.of(cipher(Cipher.DECRYPT_MODE, key, Arrays.copyOf(bytes, NONCE_BYTES), owner)
                    .doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES));
        } catch (GeneralSecurityException anotherKey) {
            return Optional.empty();
        }
    }

    private static Cipher cipher(int mode, String key, byte[] nonce, String owner) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(HexFormat.of().parseHex(Tokens.digest(key)), "AES"),
                new GCMParameterSpec(TAG_BITS, nonce));
        cipher.updateAAD(owner.getBytes(StandardCharsets.UTF_8));
        return cipher;
    }

    private Optional<String> fileKey() {
        try {
            return Optional.of(Files.readString(files.at(DataFolder.KEY)).strip());
        } catch (NoSuchFileException notYet) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Secrets are sealed under the write lock, so no two keys are made. */
    private String createFileKey() {
        String key = Tokens.random();
        Path file = files.at(DataFolder.KEY);
        Disk.write(file, out -> out.write(key.getBytes(StandardCharsets.UTF_8)));
        Disk.makePrivate(file);
        return key;
    }
}
