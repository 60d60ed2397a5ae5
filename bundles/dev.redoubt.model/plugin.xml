<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:redoubt:model:1" class="dev.redoubt.model.RedoubtPackage" genModel="model/redoubt.genmodel"/>
  </extension>
</plugin>
