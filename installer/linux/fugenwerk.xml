<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fugenwerk">
    <comment>Fugenwerk project</comment>
    <comment xml:lang="de">Fugenwerk-Projekt</comment>
    <sub-class-of type="application/json"/>
    <icon name="fugenwerk"/>
    <glob pattern="*.fwk"/>
  </mime-type>
</mime-info>
