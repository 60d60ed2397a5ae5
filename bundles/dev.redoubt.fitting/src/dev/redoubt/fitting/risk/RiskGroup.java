package dev.redoubt.fitting.risk;

import java.util.SortedMap;

/**
 * Nodes that fail together.
 *
 * @param incidents how many incidents are put down to the group
 * @param hits for each member's name, in how many of them it failed
 * @param recurring whether the evidence is that pairs meet again and again, rather than the size of an incident
 * @param chance for the strongest evidence, a bound on the probability of its like anywhere in an independent log
 */
public record RiskGroup(int incidents, SortedMap<String, Integer> hits, boolean recurring, double chance) {}
