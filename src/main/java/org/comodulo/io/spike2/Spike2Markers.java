package org.comodulo.io.spike2;

/** Names the markers of Spike2, in its own files and in its exports alike. */
public final class Spike2Markers {
    private Spike2Markers() {}

    /** The channel's title with the marker's code, which on the keyboard's channel is a key. */
    public static String text(String title, int code) {
        boolean key = title.equalsIgnoreCase("Keyboard") && code > ' ';
        return code == 0 ? title : title + " " + (key ? Character.toString(code & 0xff) : String.valueOf(code));
    }
}
