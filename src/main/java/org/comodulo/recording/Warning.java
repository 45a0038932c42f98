package org.comodulo.recording;

/**
 * Something that a user should know about a file or a result.
 *
 * @param code a stable, lower-case, hyphenated name for programs to match
 * @param message plain words with the number and the remedy
 */
public record Warning(String code, String message) {}
