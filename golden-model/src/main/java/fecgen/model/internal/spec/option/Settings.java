package fecgen.model.internal.spec.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Options with their values, in the order that they are printed. */
public record Settings(List<Map.Entry<Option, Object>> entries) {
  public static final Settings NONE = new Settings(List.of());

  public Settings and(Option option, Object value) {
    return and(new Settings(List.of(Map.entry(option, value))));
  }

  /** An option that is set again keeps its place. */
  public Settings and(Settings later) {
    Map<Option, Object> all = new LinkedHashMap<>();
    entries.forEach(entry -> all.put(entry.getKey(), entry.getValue()));
    later.entries.forEach(entry -> all.put(entry.getKey(), entry.getValue()));
    return new Settings(List.copyOf(all.entrySet()));
  }

  public Settings andUnless(Object usual, Option option, Object value) {
    return value.equals(usual) ? this : and(option, value);
  }

  public Settings without(List<Option> options) {
    return new Settings(entries.stream().filter(it -> !options.contains(it.getKey())).toList());
  }

  public Optional<Object> get(Option option) {
    return entries.stream().filter(it -> it.getKey() == option).findAny().map(Map.Entry::getValue);
  }

  /** The value of an option that was set to a number. */
  public Optional<Integer> number(Option option) {
    return get(option).map(value -> ((Number) value).intValue());
  }

  public List<String> words() {
    return entries.stream()
        .flatMap(it -> Stream.of(it.getKey(), it.getValue()))
        .map(Object::toString)
        .toList();
  }

  @Override
  public String toString() {
    return String.join(" ", words());
  }
}
