package cornerstone.platform.files;

import java.nio.file.Path;

/**
 * A received file, and the checked fields that came with it.
 *
 * @param file is removed when the request ends
 * @param name what its sender called it: text to show, never part of a path
 */
public record Upload<T>(T fields, Path file, String name, long size) {}
