package cornerstone.site.photo;

import cornerstone.platform.wire.JsonObject;

/** The shapes that were drawn on a photo. They are only kept, so that the editor can show them again. */
public record PhotoMarkup(JsonObject markup) {}
