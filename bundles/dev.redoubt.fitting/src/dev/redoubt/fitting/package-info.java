/**
 * From field data to a model's figures: lifetime distributions, shared risk groups and reliability growth. A fit needs
 * no model and runs without a job, so unlike the other engines this one makes its own results.
 */
@NullMarked
package dev.redoubt.fitting;

import org.jspecify.annotations.NullMarked;
