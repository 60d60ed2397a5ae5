<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.redoubt.runtime.feature" label="Redoubt Runtime" version="0.1.0.qualifier" provider-name="Redoubt">
  <description>The Redoubt language, its analyses and its reports, without a user interface.</description>
  <plugin id="dev.redoubt.analysis" version="0.0.0"/>
  <plugin id="dev.redoubt.cli" version="0.0.0"/>
  <plugin id="dev.redoubt.core" version="0.0.0"/>
  <plugin id="dev.redoubt.driver" version="0.0.0"/>
  <plugin id="dev.redoubt.dsl" version="0.0.0"/>
  <plugin id="dev.redoubt.dsl.ide" version="0.0.0"/>
  <plugin id="dev.redoubt.exchange" version="0.0.0"/>
  <plugin id="dev.redoubt.fitting" version="0.0.0"/>
  <plugin id="dev.redoubt.model" version="0.0.0"/>
  <plugin id="dev.redoubt.multiprocessor" version="0.0.0"/>
  <plugin id="dev.redoubt.reallocation" version="0.0.0"/>
  <plugin id="dev.redoubt.markov" version="0.0.0"/>
  <plugin id="dev.redoubt.stabilization" version="0.0.0"/>
  <plugin id="dev.redoubt.recovery" version="0.0.0"/>
  <plugin id="dev.redoubt.software" version="0.0.0"/>
  <plugin id="dev.redoubt.report" version="0.0.0"/>
  <plugin id="dev.redoubt.scheduling" version="0.0.0"/>
</feature>
