package cornerstone.site.photo.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.disk.StorageFault;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNotBlamedOnThePicture(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("heif-convert"), "#!/bin/sh\nln -s /dev/full \"$4\"\n");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));

        assertThatThrownBy(
                        () -> new HeifConverter(script.toString()).toJpeg(folder.resolve("in"), folder.resolve("out")))
                .satisfies(failure -> assertThat(StorageFault.behind(failure)).contains(StorageFault.FULL));
    }
}
