package cornerstone.site.photo.picture;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;

/** Why a file cannot become a photo. */
final class Refusals {

    private Refusals() {}

    static ApiException notAPicture() {
        return ApiException.invalid(
                "/file", "not_a_picture", "The file is not a picture in JPEG, PNG, WebP or HEIC format");
    }

    static ApiException damaged() {
        return ApiException.invalid("/file", "picture_damaged", "The picture is cut off or damaged");
    }

    static ApiException tooManyPixels(int megapixels) {
        return ApiException.beyondLimit(
                "/file",
                "too_many_pixels",
                "The picture may have at most %d megapixels (MAX_PICTURE_MEGAPIXELS)".formatted(megapixels),
                megapixels);
    }

    static ApiException beyondMemory() {
        return ApiException.invalid(
                "/file",
                "picture_beyond_memory",
                "The picture is too large for the server's memory. Send a smaller JPEG, or raise -Xmx in JAVA_OPTS");
    }

    static ApiException heicUnsupported() {
        return new ApiException(
                ErrorCode.HEIC_UNSUPPORTED,
                "This server cannot read HEIC. Install heif-convert (the package libheif-examples) and its HEVC decoder, or send a JPEG");
    }
}
