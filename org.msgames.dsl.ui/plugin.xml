<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.msgames.msgame" name="Multi-Scale Game" base-type="org.eclipse.core.runtime.text"
        file-extensions="msgame" default-charset="UTF-8"/>
  </extension>

  <!-- Launching and the Equilibrium view -->

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.msgames.dsl.ui.game" name="Multi-Scale Game" modes="run"
        delegate="org.msgames.dsl.ui.launch.Delegate" allowCommandLine="true"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.msgames.dsl.ui.gameImage" configTypeID="org.msgames.dsl.ui.game"
        icon="icons/model.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.msgames.dsl.ui.gameTabs" type="org.msgames.dsl.ui.game"
        class="org.msgames.dsl.ui.launch.form.TabGroup" description="Solve or study a multi-scale game"/>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.msgames.dsl.ui.consoleLinks" processType="msgames"
        class="org.msgames.dsl.ui.launch.ConsoleLinks"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.msgames.dsl.ui.shortcut" label="Multi-Scale Game" modes="run" icon="icons/model.png"
        class="org.msgames.dsl.ui.launch.form.Shortcut" description="Finds an equilibrium and verifies it">
      <configurationType id="org.msgames.dsl.ui.game"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <or>
                <reference definitionId="org.msgames.dsl.ui.isModel"/>
                <adapt type="org.eclipse.core.resources.IResource">
                  <instanceof value="org.eclipse.core.resources.IContainer"/>
                  <test property="org.eclipse.core.resources.projectNature" value="org.msgames.dsl.ui.nature"/>
                </adapt>
              </or>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <!-- Run As appears on what is declared launchable; the factory is never asked for. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
    <factory adaptableType="org.eclipse.ui.ide.FileStoreEditorInput" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.msgames.dsl.ui.renameLaunches" name="Multi-Scale Game launch configurations"
        class="org.msgames.dsl.ui.launch.ModelMoves$OnRename">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.msgames.dsl.ui.moveLaunches" name="Multi-Scale Game launch configurations"
        class="org.msgames.dsl.ui.launch.ModelMoves$OnMove">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </moveParticipant>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.msgames.dsl.ui.modelTester" namespace="org.msgames.dsl.ui" properties="isModel"
        type="org.eclipse.ui.ide.FileStoreEditorInput" class="org.msgames.dsl.ui.launch.ModelTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.msgames.dsl.ui.isModel">
      <or>
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.extension" value="msgame"/>
        </adapt>
        <and>
          <instanceof value="org.eclipse.ui.ide.FileStoreEditorInput"/>
          <test property="org.msgames.dsl.ui.isModel" forcePluginActivation="true"/>
        </and>
      </or>
    </definition>
    <definition id="org.msgames.dsl.ui.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate><reference definitionId="org.msgames.dsl.ui.isModel"/></iterate>
      </with>
    </definition>
    <definition id="org.msgames.dsl.ui.modelAtHand">
      <or>
        <with variable="activeEditorInput"><reference definitionId="org.msgames.dsl.ui.isModel"/></with>
        <reference definitionId="org.msgames.dsl.ui.modelSelected"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.msgames.dsl.ui.tasks" name="Multi-Scale Game Runs"/>
    <command id="org.msgames.dsl.ui.shortcut.run" categoryId="org.eclipse.debug.ui.category.run"
        name="Run Multi-Scale Game" description="Find an equilibrium and verify it"/>
    <command id="org.msgames.dsl.ui.task.solve" categoryId="org.msgames.dsl.ui.tasks" name="Solve"
        description="Find an equilibrium and verify it"/>
    <command id="org.msgames.dsl.ui.task.analyze" categoryId="org.msgames.dsl.ui.tasks" name="Analyze"
        description="Say whether the equilibrium is unique"/>
    <command id="org.msgames.dsl.ui.task.compare" categoryId="org.msgames.dsl.ui.tasks" name="Compare Algorithms"
        description="Run the algorithms side by side"/>
    <command id="org.msgames.dsl.ui.task.sweep" categoryId="org.msgames.dsl.ui.tasks" name="Sweep"
        description="Solve for every combination of some params"/>
    <command id="org.msgames.dsl.ui.task.starts" categoryId="org.msgames.dsl.ui.tasks" name="Several Starts"
        description="Look for distinct equilibria"/>
    <command id="org.msgames.dsl.ui.task.keyplayer" categoryId="org.msgames.dsl.ui.tasks" name="Key Player"
        description="Rank members by what their leaving changes"/>
    <command id="org.msgames.dsl.ui.task.target" categoryId="org.msgames.dsl.ui.tasks" name="Target"
        description="Find the best use of a budget"/>
    <command id="org.msgames.dsl.ui.task.discover" categoryId="org.msgames.dsl.ui.tasks" name="Discover Levels"
        description="Find the groups hidden in a one-level game"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.msgames.dsl.ui.shortcut.run" sequence="M3+M2+X G"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.msgames.dsl.ui.task.solve" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.msgames.dsl.ui.task.analyze" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.msgames.dsl.ui.task.compare" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.msgames.dsl.ui.task.sweep" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.msgames.dsl.ui.task.starts" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.msgames.dsl.ui.task.keyplayer" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.msgames.dsl.ui.task.target" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.msgames.dsl.ui.task.discover" class="org.msgames.dsl.ui.launch.form.TaskHandler">
      <enabledWhen><reference definitionId="org.msgames.dsl.ui.modelAtHand"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.msgames.dsl.ui.taskMenu" label="Multi-Scale Game" mnemonic="G" icon="icons/model.png">
        <visibleWhen>
          <or>
            <with variable="activeMenuEditorInput">
              <iterate ifEmpty="false"><reference definitionId="org.msgames.dsl.ui.isModel"/></iterate>
            </with>
            <with variable="activeMenuSelection">
              <count value="1"/>
              <iterate><reference definitionId="org.msgames.dsl.ui.isModel"/></iterate>
            </with>
          </or>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.msgames.dsl.ui.taskMenu">
      <command commandId="org.msgames.dsl.ui.task.solve" label="Solve" mnemonic="S"/>
      <command commandId="org.msgames.dsl.ui.task.analyze" label="Analyze" mnemonic="A"/>
      <command commandId="org.msgames.dsl.ui.task.compare" label="Compare Algorithms" mnemonic="C"/>
      <separator name="studies" visible="true"/>
      <command commandId="org.msgames.dsl.ui.task.sweep" label="Sweep..." mnemonic="w"/>
      <command commandId="org.msgames.dsl.ui.task.starts" label="Several Starts..." mnemonic="v"/>
      <command commandId="org.msgames.dsl.ui.task.keyplayer" label="Key Player..." mnemonic="K"/>
      <command commandId="org.msgames.dsl.ui.task.target" label="Target..." mnemonic="T"/>
      <command commandId="org.msgames.dsl.ui.task.discover" label="Discover Levels..." mnemonic="D"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.msgames.dsl.ui.views" name="Multi-Scale Games"/>
    <view id="org.msgames.dsl.ui.equilibrium" name="Equilibrium" category="org.msgames.dsl.ui.views"
        icon="icons/model.png" class="org.msgames.dsl.ui.view.EquilibriumView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <view id="org.msgames.dsl.ui.equilibrium" relative="org.eclipse.ui.editorss" relationship="bottom" ratio="0.45"
          visible="false"/>
    </perspectiveExtension>
  </extension>

</plugin>
