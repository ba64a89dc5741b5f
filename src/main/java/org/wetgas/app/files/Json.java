package org.wetgas.app.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;

/** JSON from maps, lists, streams, strings, numbers and booleans. A number that is not finite becomes null. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** Text that is JSON already. */
    public record Raw(String text) {}

    private Json() {}

    public static String compact(Object value) {
        return text(value, false);
    }

    public static String pretty(Object value) {
        return text(value, true) + "\n";
    }

    private static String text(Object value, boolean pretty) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(pretty ? json.useDefaultPrettyPrinter() : json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Stream<?> items) {
            write(json, items.toList());
        } else if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            json.writeNull();
        } else if (value instanceof Double number) {
            json.writeNumber(number + 0.0);
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Raw raw) {
            json.writeRawValue(raw.text);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    /** Reads one object, whose numbers stay the texts that they were written as. */
    public static Map<String, Object> object(byte[] text) {
        try (JsonParser json = FACTORY.createParser(text)) {
            json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            Map<String, Object> object = json.nextToken() == JsonToken.START_OBJECT ? read(json, 0) : null;
            if (object == null || json.nextToken() != null) {
                throw new InvalidInputException("", "the body must be one JSON object, such as {\"beta\": 0.6}");
            }
            return object;
        } catch (IOException e) {
            throw new InvalidInputException(
                    "",
                    "the body is not valid JSON: "
                            + (e instanceof JsonProcessingException fault
                                    ? fault.getOriginalMessage()
                                    : e.getMessage()));
        }
    }

    private static Map<String, Object> read(JsonParser json, int depth) throws IOException {
        Map<String, Object> object = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_OBJECT && depth < 4) {
                object.put(key, read(json, depth + 1));
            } else if (value == JsonToken.VALUE_STRING || (value != null && value.isNumeric())) {
                object.put(key, json.getText());
            } else {
                throw new InvalidInputException(key, key + " must be one number or one text");
            }
        }
        return object;
    }
}
