package cornerstone.site.photo;

import cornerstone.platform.files.Upload;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.photo.picture.Picture;
import cornerstone.site.photo.picture.Pictures;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** The slow part of adding a picture, which stays outside the write lock. */
@ApplicationScoped
public class PhotoUploads {

    private final Pictures pictures;
    private final PhotoFiles files;
    private final PhotoService service;
    private final PhotoQueries queries;
    private final SettingsService settings;

    PhotoUploads(
            Pictures pictures, PhotoFiles files, PhotoService service, PhotoQueries queries, SettingsService settings) {
        this.pictures = pictures;
        this.files = files;
        this.service = service;
        this.queries = queries;
        this.settings = settings;
    }

    PhotoView add(Upload<PhotoFields> upload) {
        service.requireOpen(upload.fields());
        return add(
                upload.fields(),
                upload.name(),
                pictures.prepare(upload.file(), settings.current().zone()));
    }

    public PhotoView add(PhotoFields fields, String name, Picture picture) {
        String id = UUID.randomUUID().toString();
        return files.storeOriginal(id, picture, () -> service.create(id, fields, name, picture));
    }

    PhotoView markUp(String id, Upload<PhotoMarkup> upload) {
        PhotoView photo = PhotoService.unlocked(queries.get(id));
        String version = PhotoService.newVersion();
        return files.storeMarked(
                photo.id(),
                version,
                pictures.prepareJpeg(upload.file()),
                () -> service.setMarkup(id, upload.fields().markup(), version));
    }
}
