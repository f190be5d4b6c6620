<?xml version="1.0" encoding="UTF-8"?>
<!-- A quiet base map: water, roads and names stand out, and colour is left to the alert levels. -->
<rendertheme xmlns="http://mapsforge.org/renderTheme" version="5" map-background="#f6f4ec" map-background-outside="#c5dcee">
  <rule e="way" k="natural" v="sea"><area fill="#c5dcee" stroke="#c5dcee" stroke-width="1"/></rule>
  <rule e="way" k="natural" v="nosea"><area fill="#f6f4ec" stroke="#f6f4ec" stroke-width="1"/></rule>
  <rule e="way" k="landuse|natural|leisure" v="forest|wood|park|grass|meadow|scrub|garden" closed="yes"><area fill="#e0ead5"/></rule>
  <rule e="way" k="landuse" v="residential|commercial|industrial|retail" closed="yes"><area fill="#ece8de"/></rule>
  <rule e="way" k="natural|waterway|landuse" v="water|riverbank|reservoir|basin" closed="yes"><area fill="#c5dcee"/></rule>
  <rule e="way" k="natural" v="coastline"><line stroke="#7fa9c9" stroke-width="0.8" scale="none"/></rule>
  <rule e="way" k="waterway" v="stream|drain|ditch|canal" zoom-min="12"><line stroke="#6fa8d6" stroke-width="1.2" scale="none"/></rule>
  <rule e="way" k="waterway" v="river">
    <line stroke="#5b9bd0" stroke-width="1.8" scale="none"/>
    <rule e="way" k="*" v="*" zoom-min="12"><pathText k="name" font-size="12" fill="#22608f" stroke="#ffffff" stroke-width="2"/></rule>
  </rule>
  <rule e="way" k="building" v="*" zoom-min="15"><area fill="#ddd6c8" stroke="#bdb5a5" stroke-width="0.6" scale="none"/></rule>
  <rule e="way" k="boundary" v="administrative" zoom-min="8"><line stroke="#a59cab" stroke-width="0.9" stroke-dasharray="5,3" scale="none"/></rule>
  <rule e="way" k="highway" v="footway|path|track|steps|cycleway|pedestrian|service" zoom-min="15"><line stroke="#b9b2a4" stroke-width="1" scale="none"/></rule>
  <rule e="way" k="highway" v="residential|unclassified|living_street|road" zoom-min="13"><line stroke="#b9b2a4" stroke-width="2" scale="none"/></rule>
  <rule e="way" k="highway" v="secondary|secondary_link|tertiary|tertiary_link" zoom-min="11"><line stroke="#b3a68a" stroke-width="2.4" scale="none"/></rule>
  <rule e="way" k="highway" v="motorway|motorway_link|trunk|trunk_link|primary|primary_link" zoom-min="8"><line stroke="#c2a468" stroke-width="2.2" scale="none"/></rule>
  <rule e="way" k="railway" v="rail|subway|tram" zoom-min="10"><line stroke="#777777" stroke-width="1.4" stroke-dasharray="8,4" scale="none"/></rule>
  <rule e="way" k="highway" v="*" zoom-min="15"><pathText k="name" font-size="11" fill="#4a4a4a" stroke="#ffffff" stroke-width="2"/></rule>
  <rule e="node" k="place" v="city" zoom-min="6"><caption k="name" priority="30" font-size="13" font-style="bold" fill="#30363c" stroke="#ffffff" stroke-width="3"/></rule>
  <rule e="node" k="place" v="town|village" zoom-min="8"><caption k="name" priority="20" font-size="12" fill="#30363c" stroke="#ffffff" stroke-width="3"/></rule>
  <rule e="node" k="place" v="suburb|hamlet|quarter|neighbourhood|locality" zoom-min="13"><caption k="name" priority="10" font-size="11" fill="#50565c" stroke="#ffffff" stroke-width="3"/></rule>
  <rule e="any" k="amenity" v="school|hospital|townhall|fire_station|police|community_centre" zoom-min="16"><caption k="name" font-size="11" fill="#50565c" stroke="#ffffff" stroke-width="3"/></rule>
</rendertheme>
