package org.ee4f.internal.run.setup;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.ee4f.internal.physics.collision.PhysicalInputs;

/**
 * One more set of inputs for the same points.
 *
 * @param name of its rows and of its weight in events
 * @param set the keys that it names or changes, but for a width that follows from them
 * @param followsWidth whether its Γ_W does follow
 * @param process the run's, with its own quark mixing
 */
public record Variation(
    String name, ObjectNode set, boolean followsWidth, PhysicalInputs inputs, RunProcess process) {}
