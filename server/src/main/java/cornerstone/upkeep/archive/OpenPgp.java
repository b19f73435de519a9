package cornerstone.upkeep.archive;

import cornerstone.platform.config.Secret;
import cornerstone.platform.disk.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bouncycastle.bcpg.HashAlgorithmTags;
import org.bouncycastle.bcpg.SymmetricKeyAlgorithmTags;
import org.bouncycastle.openpgp.PGPCompressedData;
import org.bouncycastle.openpgp.PGPEncryptedDataGenerator;
import org.bouncycastle.openpgp.PGPEncryptedDataList;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPLiteralData;
import org.bouncycastle.openpgp.PGPLiteralDataGenerator;
import org.bouncycastle.openpgp.PGPPBEEncryptedData;
import org.bouncycastle.openpgp.bc.BcPGPObjectFactory;
import org.bouncycastle.openpgp.operator.bc.BcPBEDataDecryptorFactory;
import org.bouncycastle.openpgp.operator.bc.BcPBEKeyEncryptionMethodGenerator;
import org.bouncycastle.openpgp.operator.bc.BcPGPDataEncryptorBuilder;
import org.bouncycastle.openpgp.operator.bc.BcPGPDigestCalculatorProvider;
import org.jspecify.annotations.Nullable;

/** Encryption under a passphrase, as {@code gpg -c} does it: AES-256 with an integrity check. */
final class OpenPgp {
    /** An encrypted message as it is read. */
    record Opened(InputStream content, PGPPBEEncryptedData message) {
        /** Call it after the content's last byte. */
        void verify() throws IOException, PGPException {
            if (!message.isIntegrityProtected() || !message.verify()) {
                throw new ArchiveException(ArchiveFault.DAMAGED);
            }
        }
    }

    private static final int BUFFER = 1 << 16;

    /** The most rounds of hashing that the format can name. */
    private static final int STRETCHING = 0xff;

    private OpenPgp() {}

    /** Such a message begins with the packet of a passphrase, in its old or its new form. */
    static boolean beginsWith(int firstByte) {
        return firstByte == 0x8c || firstByte == 0xc3;
    }

    static void encrypt(Disk.Content content, Secret passphrase, OutputStream out) throws IOException {
        try {
            var generator = new PGPEncryptedDataGenerator(
                    new BcPGPDataEncryptorBuilder(SymmetricKeyAlgorithmTags.AES_256).setWithIntegrityPacket(true));
            generator.addMethod(new BcPBEKeyEncryptionMethodGenerator(
                    passphrase.value().toCharArray(),
                    new BcPGPDigestCalculatorProvider().get(HashAlgorithmTags.SHA256),
                    STRETCHING));
            OutputStream encrypted = generator.open(out, new byte[BUFFER]);
            OutputStream plain = new PGPLiteralDataGenerator()
                    .open(encrypted, PGPLiteralData.BINARY, "", PGPLiteralData.NOW, new byte[BUFFER]);
            content.writeTo(plain);
            plain.close();
            encrypted.close();
        } catch (PGPException failure) {
            throw new IOException(failure);
        }
    }

    static Opened open(InputStream in, @Nullable Secret passphrase) throws IOException, PGPException {
        if (!(new BcPGPObjectFactory(in).nextObject() instanceof PGPEncryptedDataList keys
                && keys.get(0) instanceof PGPPBEEncryptedData message)) {
            throw new ArchiveException(ArchiveFault.FOREIGN);
        }
        if (passphrase == null) {
            throw new ArchiveException(ArchiveFault.PASSPHRASE);
        }
        Object packet = new BcPGPObjectFactory(decrypt(message, passphrase)).nextObject();
        if (packet instanceof PGPCompressedData compressed) {
            packet = new BcPGPObjectFactory(compressed.getDataStream()).nextObject();
        }
        if (packet instanceof PGPLiteralData literal) {
            return new Opened(literal.getInputStream(), message);
        }
        throw new ArchiveException(ArchiveFault.FOREIGN);
    }

    private static InputStream decrypt(PGPPBEEncryptedData message, Secret passphrase) {
        try {
            return message.getDataStream(new BcPBEDataDecryptorFactory(
                    passphrase.value().toCharArray(), new BcPGPDigestCalculatorProvider()));
        } catch (PGPException anotherKey) {
            throw new ArchiveException(ArchiveFault.PASSPHRASE);
        }
    }
}
