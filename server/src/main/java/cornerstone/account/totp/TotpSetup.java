package cornerstone.account.totp;

import cornerstone.platform.files.QrCodes;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.bouncycastle.util.encoders.Base32;

/**
 * What an authenticator app needs, in three forms.
 *
 * @param qrCode a picture of {@code otpauthUrl}, as a {@code data:} address
 */
public record TotpSetup(String secret, String otpauthUrl, String qrCode) {
    static TotpSetup of(byte[] secret, String email) {
        String key = Base32.toBase32String(secret);
        String url = "otpauth://totp/Cornerstone:" + URLEncoder.encode(email, StandardCharsets.UTF_8) + "?secret=" + key
                + "&issuer=Cornerstone&algorithm=SHA1&digits=6&period=30";
        return new TotpSetup(key, url, QrCodes.dataUrlOf(url));
    }
}
