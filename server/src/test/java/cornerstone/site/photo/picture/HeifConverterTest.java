package cornerstone.site.photo.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeifConverterTest {

    @Test
    void namesThePackageWhereItIsMissing(@TempDir Path folder) {
        HeifConverter missing = new HeifConverter(folder.resolve("heif-convert").toString());

        assertThatThrownBy(() -> missing.toJpeg(folder.resolve("in"), folder.resolve("out")))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.HEIC_UNSUPPORTED))
                .hasMessageContaining("libheif-examples");
    }
}
