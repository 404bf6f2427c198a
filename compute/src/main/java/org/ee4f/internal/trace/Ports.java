package org.ee4f.internal.trace;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Finds the numbers of a stage's argument or result: each {@link Real} and {@link Mask} within
 * records, lists and the values of maps. All else belongs to the shape, and stays as it is.
 */
final class Ports {
  private Ports() {}

  /** Returns the numbers in the order of the components. */
  static List<Real> of(Object value) {
    List<Real> numbers = new ArrayList<>();
    mapped(
        value,
        number -> {
          numbers.add(number);
          return number;
        });
    return numbers;
  }

  /** Returns a value of the same shape with other numbers. */
  @SuppressWarnings("unchecked") // Each part keeps its type.
  static <T> T filled(T shape, List<Real> numbers) {
    Iterator<Real> next = numbers.iterator();
    return (T) mapped(shape, old -> next.next());
  }

  private static Object mapped(Object value, UnaryOperator<Real> function) {
    if (value instanceof Real number) {
      return function.apply(number);
    }
    if (value instanceof Mask mask) {
      return function.apply(mask.indicator()).greaterThan(0);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(element -> mapped(element, function)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, element) -> copy.put(key, mapped(element, function)));
      return copy;
    }
    return value instanceof Record ? ofRecord(value, function) : value;
  }

  private static Object ofRecord(Object value, UnaryOperator<Real> function) {
    RecordComponent[] components = value.getClass().getRecordComponents();
    Object[] parts = new Object[components.length];
    try {
      for (int i = 0; i < parts.length; i++) {
        components[i].getAccessor().setAccessible(true);
        parts[i] = mapped(components[i].getAccessor().invoke(value), function);
      }
      Constructor<?> canonical =
          value
              .getClass()
              .getDeclaredConstructor(
                  Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(parts);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(value.getClass() + " cannot pass between stages", failure);
    }
  }
}
