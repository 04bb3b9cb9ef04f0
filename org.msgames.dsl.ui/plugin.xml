<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.msgames.msgame" name="msgame" base-type="org.eclipse.core.runtime.text" file-extensions="msgame" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.msgames.msgame" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.msgames.dsl.ui.Assist" contentType="org.msgames.msgame"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconcilingStrategy class="org.msgames.dsl.ui.LiveValidation" contentType="org.msgames.msgame"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.msgames.dsl.ui.Colours" contentType="org.msgames.msgame"/>
  </extension>
  <extension id="problem" name="msgame problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="builder" name="msgame builder" point="org.eclipse.core.resources.builders">
    <builder><run class="org.msgames.dsl.ui.Builder"/></builder>
  </extension>
</plugin>
