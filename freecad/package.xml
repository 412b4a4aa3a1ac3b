<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Evacuation</name>
  <description>Plans the evacuation of a building or an imported floor plan, and draws it in the document. Needs the evac command.</description>
  <version>0.1.0</version>
  <maintainer email="">The Evacuation.Cad authors</maintainer>
  <license file="LICENSE">MIT</license>
  <icon>freecad/evacuation/icons/plan.svg</icon>
  <content>
    <workbench>
      <classname>EvacuationWorkbench</classname>
      <subdirectory>./</subdirectory>
      <freecadmin>0.20.0</freecadmin>
      <tag>architecture</tag>
      <tag>bim</tag>
      <tag>evacuation</tag>
    </workbench>
  </content>
</package>
