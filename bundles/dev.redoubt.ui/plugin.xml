<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Files -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.redoubt.ui.model" name="Redoubt Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="rdt" default-charset="UTF-8" describer="dev.redoubt.ui.files.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Redoubt Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="requirement" name="Redoubt Requirement">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.redoubt.ui.Startup"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="dev.redoubt.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.redoubt.ui.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="dev.redoubt.ui.editor.Colouring" contentType="dev.redoubt.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="dev.redoubt.ui.editor.ContentAssist" contentType="dev.redoubt.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider class="dev.redoubt.ui.editor.Hovers" contentType="dev.redoubt.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="dev.redoubt.ui.editor.Folding" contentType="dev.redoubt.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="dev.redoubt.ui.editor.Indentation" contentType="dev.redoubt.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="dev.redoubt.ui.editor.Brackets" contentType="dev.redoubt.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="dev.redoubt.ui.definitions" name="Redoubt Declarations" class="dev.redoubt.ui.editor.Definitions"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator class="dev.redoubt.ui.editor.Fixes" markerType="dev.redoubt.ui.problem"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="dev.redoubt.ui.editor.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="dev.redoubt.ui.references" class="dev.redoubt.ui.search.ReferencePage"
        searchResultClass="dev.redoubt.ui.search.ReferenceResult"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="dev.redoubt.ui.colours" label="Redoubt"/>
    <colorDefinition id="dev.redoubt.ui.colour.keyword" label="Keywords" value="127,0,85" categoryId="dev.redoubt.ui.colours"/>
    <colorDefinition id="dev.redoubt.ui.colour.number" label="Numbers" value="20,90,170" categoryId="dev.redoubt.ui.colours"/>
    <colorDefinition id="dev.redoubt.ui.colour.unit" label="Units" value="0,120,120" categoryId="dev.redoubt.ui.colours"/>
    <colorDefinition id="dev.redoubt.ui.colour.string" label="Quoted names" value="160,80,0" categoryId="dev.redoubt.ui.colours"/>
    <colorDefinition id="dev.redoubt.ui.colour.comment" label="Comments" value="90,110,100" categoryId="dev.redoubt.ui.colours"/>
    <colorDefinition id="dev.redoubt.ui.colour.documentation" label="Documentation comments" value="60,95,160" categoryId="dev.redoubt.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="dev.redoubt.ui.modelTester" namespace="dev.redoubt.ui" properties="isModel" type="java.lang.Object"
        class="dev.redoubt.ui.files.ModelTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.redoubt.ui.isModel">
      <test property="dev.redoubt.ui.isModel" forcePluginActivation="true"/>
    </definition>
    <definition id="dev.redoubt.ui.inEditor">
      <with variable="activeEditorInput"><reference definitionId="dev.redoubt.ui.isModel"/></with>
    </definition>
    <definition id="dev.redoubt.ui.inDiagram">
      <with variable="activeEditorInput"><adapt type="dev.redoubt.ui.files.ModelView"/></with>
    </definition>
    <definition id="dev.redoubt.ui.inDiagramMenu">
      <and>
        <reference definitionId="dev.redoubt.ui.inDiagram"/>
        <with variable="activePart"><instanceof value="org.eclipse.ui.IEditorPart"/></with>
      </and>
    </definition>
    <definition id="dev.redoubt.ui.onModel">
      <or>
        <reference definitionId="dev.redoubt.ui.inDiagram"/>
        <reference definitionId="dev.redoubt.ui.inEditor"/>
        <with variable="selection"><iterate ifEmpty="false"><reference definitionId="dev.redoubt.ui.isModel"/></iterate></with>
      </or>
    </definition>
    <definition id="dev.redoubt.ui.inEditorMenu">
      <with variable="activeMenuEditorInput">
        <iterate ifEmpty="false"><reference definitionId="dev.redoubt.ui.isModel"/></iterate>
      </with>
    </definition>
    <definition id="dev.redoubt.ui.inModelMenu">
      <or>
        <reference definitionId="dev.redoubt.ui.inDiagramMenu"/>
        <reference definitionId="dev.redoubt.ui.inEditorMenu"/>
        <with variable="activeMenu"><iterate operator="or" ifEmpty="false"><equals value="dev.redoubt.ui.outline"/></iterate></with>
        <with variable="activeMenuSelection">
          <and><count value="1"/><iterate><reference definitionId="dev.redoubt.ui.isModel"/></iterate></and>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.redoubt.ui.commands" name="Redoubt"/>
    <command id="dev.redoubt.ui.run" name="Run All Analyses" categoryId="dev.redoubt.ui.commands"
        description="Run the analyses of the model">
      <commandParameter id="analysis" name="Analysis" optional="true"/>
    </command>
    <command id="dev.redoubt.ui.runWith" name="Run With Options..." categoryId="dev.redoubt.ui.commands"
        description="Run analyses with other values of parameters, or sweep them"/>
    <command id="dev.redoubt.ui.validate" name="Validate" categoryId="dev.redoubt.ui.commands"
        description="Check the model and go to its first error"/>
    <command id="dev.redoubt.ui.export" name="Export Report..." categoryId="dev.redoubt.ui.commands"
        description="Run the model and write its report to a folder"/>
    <command id="dev.redoubt.ui.exportModel" name="Export Model..." categoryId="dev.redoubt.ui.commands"
        description="Write the model in another tool's format"/>
    <command id="dev.redoubt.ui.format" name="Format" categoryId="dev.redoubt.ui.commands"
        description="Put the white space in order"/>
    <command id="dev.redoubt.ui.toggleComment" name="Toggle Comment" categoryId="dev.redoubt.ui.commands"
        description="Comment the selected lines out or in"/>
    <command id="dev.redoubt.ui.rename" name="Rename Element..." categoryId="dev.redoubt.ui.commands"
        description="Rename what is under the caret everywhere"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="dev.redoubt.ui.run" class="dev.redoubt.ui.run.RunCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="dev.redoubt.ui.runWith" class="dev.redoubt.ui.run.RunWithCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="dev.redoubt.ui.validate" class="dev.redoubt.ui.run.ValidateCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="dev.redoubt.ui.export" class="dev.redoubt.ui.run.ExportCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="dev.redoubt.ui.exportModel" class="dev.redoubt.ui.export.ExportModelCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="dev.redoubt.ui.format" class="dev.redoubt.ui.editor.FormatCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="dev.redoubt.ui.toggleComment" class="dev.redoubt.ui.editor.ToggleCommentCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="dev.redoubt.ui.rename" class="dev.redoubt.ui.editor.RenameCommand">
      <enabledWhen><reference definitionId="dev.redoubt.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="dev.redoubt.ui.editor.FindReferencesCommand">
      <activeWhen><reference definitionId="dev.redoubt.ui.inEditor"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="dev.redoubt.ui.editor" name="Editing a Redoubt Model" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.redoubt.ui.run" sequence="M1+R" contextId="dev.redoubt.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.redoubt.ui.runWith" sequence="M1+M3+R" contextId="dev.redoubt.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.redoubt.ui.format" sequence="M1+M2+F" contextId="dev.redoubt.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.redoubt.ui.toggleComment" sequence="M1+/" contextId="dev.redoubt.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.redoubt.ui.rename" sequence="M2+M3+R" contextId="dev.redoubt.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions" allPopups="true">
      <separator name="dev.redoubt.ui.run" visible="true"/>
      <command commandId="dev.redoubt.ui.run" icon="icons/run.svg">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inModelMenu"/></visibleWhen>
      </command>
      <menu label="Run Analysis" id="dev.redoubt.ui.analyses">
        <dynamic class="dev.redoubt.ui.run.AnalysisMenu" id="dev.redoubt.ui.analysisMenu"/>
        <visibleWhen><reference definitionId="dev.redoubt.ui.inModelMenu"/></visibleWhen>
      </menu>
      <command commandId="dev.redoubt.ui.runWith">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inModelMenu"/></visibleWhen>
      </command>
      <command commandId="dev.redoubt.ui.validate">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inModelMenu"/></visibleWhen>
      </command>
      <command commandId="dev.redoubt.ui.export" icon="icons/report.svg">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inModelMenu"/></visibleWhen>
      </command>
      <command commandId="dev.redoubt.ui.exportModel">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inModelMenu"/></visibleWhen>
      </command>
      <separator name="dev.redoubt.ui.edit" visible="true"/>
      <command commandId="dev.redoubt.ui.rename">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inEditorMenu"/></visibleWhen>
      </command>
      <command commandId="dev.redoubt.ui.format">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inEditorMenu"/></visibleWhen>
      </command>
      <command commandId="dev.redoubt.ui.toggleComment">
        <visibleWhen><reference definitionId="dev.redoubt.ui.inEditorMenu"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="dev.redoubt.ui.menu" label="Model" mnemonic="M">
        <visibleWhen><reference definitionId="dev.redoubt.ui.onModel"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:dev.redoubt.ui.menu">
      <command commandId="dev.redoubt.ui.run" icon="icons/run.svg"/>
      <menu label="Run Analysis" id="dev.redoubt.ui.mainAnalyses">
        <dynamic class="dev.redoubt.ui.run.AnalysisMenu" id="dev.redoubt.ui.mainAnalysisMenu"/>
      </menu>
      <command commandId="dev.redoubt.ui.runWith"/>
      <command commandId="dev.redoubt.ui.validate"/>
      <command commandId="dev.redoubt.ui.export" icon="icons/report.svg"/>
      <command commandId="dev.redoubt.ui.exportModel"/>
      <separator name="dev.redoubt.ui.edit" visible="true"/>
      <command commandId="org.eclipse.ui.genericeditor.findReferences"/>
      <command commandId="dev.redoubt.ui.rename"/>
      <command commandId="dev.redoubt.ui.format"/>
      <command commandId="dev.redoubt.ui.toggleComment"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="dev.redoubt.ui.toolbar">
        <command commandId="dev.redoubt.ui.run" icon="icons/run.svg" tooltip="Run All Analyses">
          <visibleWhen><reference definitionId="dev.redoubt.ui.onModel"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="dev.redoubt.ui.views" name="Redoubt"/>
    <view id="dev.redoubt.ui.results" name="Results" class="dev.redoubt.ui.results.ResultsView" category="dev.redoubt.ui.views"
        icon="icons/chart.svg"/>
    <view id="dev.redoubt.ui.structure" name="Structure" class="dev.redoubt.ui.structure.StructureView" category="dev.redoubt.ui.views"
        icon="icons/application.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.redoubt.ui.perspective" name="Redoubt" class="dev.redoubt.ui.Perspective" icon="icons/model.svg"/>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.redoubt.ui.wizards" name="Redoubt"/>
    <wizard id="dev.redoubt.ui.newProject" name="Redoubt Project" class="dev.redoubt.ui.wizards.NewProjectWizard"
        category="dev.redoubt.ui.wizards" icon="icons/model.svg" project="true">
      <description>Create a project with a small model to start from.</description>
    </wizard>
    <wizard id="dev.redoubt.ui.newModel" name="Redoubt Model" class="dev.redoubt.ui.wizards.NewModelWizard"
        category="dev.redoubt.ui.wizards" icon="icons/model.svg">
      <description>Create a small model to start from.</description>
    </wizard>
    <wizard id="dev.redoubt.ui.examples" name="Redoubt Examples" class="dev.redoubt.ui.wizards.ExamplesWizard"
        category="dev.redoubt.ui.wizards" icon="icons/model.svg">
      <description>Copy the examples into the workspace.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="dev.redoubt.ui.exports" name="Redoubt"/>
    <wizard id="dev.redoubt.ui.exportWizard" name="Model" class="dev.redoubt.ui.export.ExportWizard"
        category="dev.redoubt.ui.exports" icon="icons/model.svg">
      <description>Write a model for PRISM, as Open-PSA fault trees, or as XMI, DOT or SVG.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="dev.redoubt.ui.imports" name="Redoubt"/>
    <wizard id="dev.redoubt.ui.importTaskGraph" name="Task Graph, Topology or XMI" class="dev.redoubt.ui.wizards.ImportWizard"
        category="dev.redoubt.ui.imports" icon="icons/application.svg">
      <description>Make a model from another tool's task graph or network topology, or from XMI.</description>
    </wizard>
  </extension>

  <!-- The product -->
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Redoubt" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Redoubt"/>
      <property name="aboutText" value="Redoubt, a dependability workbench"/>
      <property name="windowImages" value="icons/model.svg,icons/window.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="dev.redoubt.ui.welcome" class="dev.redoubt.ui.wizards.Welcome" icon="icons/model.svg" label="Welcome"/>
    <introProductBinding introId="dev.redoubt.ui.welcome" productId="dev.redoubt.ui.product"/>
  </extension>
</plugin>
