<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.msgames.msgame" name="Multi-Scale Game" base-type="org.eclipse.core.runtime.text"
        file-extensions="msgame" default-charset="UTF-8"/>
  </extension>

  <!-- Launching and the Equilibrium view -->

</plugin>
