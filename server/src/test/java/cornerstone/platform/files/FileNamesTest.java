package cornerstone.platform.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FileNamesTest {

    @Test
    void aNameLosesFoldersAndControls() {
        assertThat(FileNames.cleaned("C:\\Plans\\../Küche %22alt%22\r\n.pdf")).isEqualTo("Küche \"alt\".pdf");
        assertThat(FileNames.cleaned("/")).isEqualTo("file");
        assertThat(FileNames.cleaned("x".repeat(300) + ".pdf")).hasSize(255).endsWith(".pdf");
    }

    @Test
    void aNameStaysTextInAHeader() {
        assertThat(FileNames.asParameters("Tür \"1\";.pdf"))
                .isEqualTo("filename=\"T_r _1__.pdf\"; filename*=UTF-8''T%C3%BCr%20%221%22%3B.pdf");
    }
}
