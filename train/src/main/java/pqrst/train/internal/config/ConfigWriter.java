package pqrst.train.internal.config;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a bound config with every default spelled out, so that it means the same under later defaults. */
public final class ConfigWriter {
    private ConfigWriter() {}

    public static String yaml(Record config) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.AUTO);
        options.setWidth(120);
        return "version: " + ConfigFile.VERSION + "\n" + new Yaml(options).dump(plain(config));
    }

    private static Object plain(Object value) {
        if (value instanceof Record record) {
            var entries = new LinkedHashMap<String, @Nullable Object>();
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Object entry = read(record, component);
                if (entry != null) {
                    entries.put(Names.key(component.getName()), plain(entry));
                }
            }
            return entries;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(ConfigWriter::plain).collect(Collectors.toCollection(ArrayList::new));
        }
        if (value instanceof Enum<?> constant) {
            return Names.value(constant.name());
        }
        return value instanceof Path path ? path.toAbsolutePath().normalize().toString() : value;
    }

    private static @Nullable Object read(Record record, RecordComponent component) {
        try {
            component.getAccessor().setAccessible(true);
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot read " + component, e);
        }
    }
}
