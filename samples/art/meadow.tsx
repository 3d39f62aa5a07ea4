<?xml version="1.0" encoding="UTF-8"?>
<tileset name="meadow" tilewidth="16" tileheight="16" tilecount="48" columns="16">
 <image source="meadow.png" width="256" height="48"/>
 <tile id="0"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="1"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="2"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="4"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="8"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="31" probability="0.1"/>
 <tile id="32" probability="0.1"/>
 <tile id="33" type="tree"/>
 <tile id="34" type="rock"/>
 <tile id="35" type="start"/>
 <tile id="36" type="goal"/>
 <wangsets>
  <wangset name="ground" type="corner" tile="-1">
   <wangcolor name="Water" color="#3a88d0" tile="-1" probability="1"/>
   <wangcolor name="Sand" color="#e6d0a4" tile="-1" probability="1"/>
   <wangcolor name="Grass" color="#529e45" tile="-1" probability="1"/>
   <wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1" wangid="0,1,0,1,0,1,0,2"/>
   <wangtile tileid="2" wangid="0,1,0,1,0,2,0,1"/>
   <wangtile tileid="3" wangid="0,1,0,1,0,2,0,2"/>
   <wangtile tileid="4" wangid="0,1,0,2,0,1,0,1"/>
   <wangtile tileid="5" wangid="0,1,0,2,0,1,0,2"/>
   <wangtile tileid="6" wangid="0,1,0,2,0,2,0,1"/>
   <wangtile tileid="7" wangid="0,1,0,2,0,2,0,2"/>
   <wangtile tileid="8" wangid="0,2,0,1,0,1,0,1"/>
   <wangtile tileid="9" wangid="0,2,0,1,0,1,0,2"/>
   <wangtile tileid="10" wangid="0,2,0,1,0,2,0,1"/>
   <wangtile tileid="11" wangid="0,2,0,1,0,2,0,2"/>
   <wangtile tileid="12" wangid="0,2,0,2,0,1,0,1"/>
   <wangtile tileid="13" wangid="0,2,0,2,0,1,0,2"/>
   <wangtile tileid="14" wangid="0,2,0,2,0,2,0,1"/>
   <wangtile tileid="15" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="16" wangid="0,2,0,2,0,2,0,3"/>
   <wangtile tileid="17" wangid="0,2,0,2,0,3,0,2"/>
   <wangtile tileid="18" wangid="0,2,0,2,0,3,0,3"/>
   <wangtile tileid="19" wangid="0,2,0,3,0,2,0,2"/>
   <wangtile tileid="20" wangid="0,2,0,3,0,2,0,3"/>
   <wangtile tileid="21" wangid="0,2,0,3,0,3,0,2"/>
   <wangtile tileid="22" wangid="0,2,0,3,0,3,0,3"/>
   <wangtile tileid="23" wangid="0,3,0,2,0,2,0,2"/>
   <wangtile tileid="24" wangid="0,3,0,2,0,2,0,3"/>
   <wangtile tileid="25" wangid="0,3,0,2,0,3,0,2"/>
   <wangtile tileid="26" wangid="0,3,0,2,0,3,0,3"/>
   <wangtile tileid="27" wangid="0,3,0,3,0,2,0,2"/>
   <wangtile tileid="28" wangid="0,3,0,3,0,2,0,3"/>
   <wangtile tileid="29" wangid="0,3,0,3,0,3,0,2"/>
   <wangtile tileid="30" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="31" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="32" wangid="0,3,0,3,0,3,0,3"/>
  </wangset>
 </wangsets>
</tileset>
