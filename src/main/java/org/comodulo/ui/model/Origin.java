package org.comodulo.ui.model;

import java.nio.file.Path;
import org.comodulo.io.ImportOptions;

/** A file, with the choices made for reading it. */
public record Origin(Path file, ImportOptions options) {}
