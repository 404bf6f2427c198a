package org.ee4f.internal.trace;

import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A computation as data.
 *
 * @param constants the shared slots of {@code setup}
 * @param setup runs once, in double-double: from the parameters to the shared slots of {@code main}
 * @param main runs for every point
 */
public record Program(List<DD> constants, Schedule setup, Schedule main) {}
