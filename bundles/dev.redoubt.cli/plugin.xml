<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="application">
    <application><run class="dev.redoubt.cli.HeadlessApplication"/></application>
  </extension>
</plugin>
