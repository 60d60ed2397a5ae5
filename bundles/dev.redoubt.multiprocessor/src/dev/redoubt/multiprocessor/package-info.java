/**
 * Simulates a multiprocessor that masks errors by voting and finds faulty processors by alpha-count, after Cipollone
 * and Bondavalli, "Simulatore per l'analisi di sistemi multiprocessore affidabili". See {@code Simulator}.
 */
@NullMarked
package dev.redoubt.multiprocessor;

import org.jspecify.annotations.NullMarked;
