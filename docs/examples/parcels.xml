<?xml version="1.0" encoding="UTF-8"?>
<instance>
  <info><name>parcels</name></info>
  <network>
    <nodes>
      <node id="0" type="0"><cx>0</cx><cy>0</cy></node>
      <node id="1" type="1"><cx>3</cx><cy>4</cy></node>
      <node id="2" type="1"><cx>-1.5</cx><cy>2</cy></node>
    </nodes>
    <euclidean/>
    <decimals>1</decimals>
  </network>
  <fleet>
    <vehicle_profile type="0">
      <departure_node>0</departure_node>
      <arrival_node>0</arrival_node>
      <capacity>10</capacity>
    </vehicle_profile>
  </fleet>
  <requests>
    <request id="1" node="1"><quantity>7</quantity></request>
    <request id="2" node="2"><quantity>4</quantity></request>
  </requests>
</instance>
