package org.wetgas.app.files;

import java.util.LinkedHashMap;

/** Names and values for {@link Json}, which keep the order in which they were added. */
public final class JsonObject extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1;

    public static JsonObject of(String name, Object value) {
        return new JsonObject().with(name, value);
    }

    public JsonObject with(String name, Object value) {
        put(name, value);
        return this;
    }
}
