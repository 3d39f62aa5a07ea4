<layout values="BWFD">
  <prefab name="cell" file="DWW
                            WFW
                            WWW"/>
  <room name="a" prefab="cell" key="iron"/> <room name="b" prefab="cell"/>
</layout>
<!-- expect
size 9x7
seed 1
warning 1:1 the key 'iron' in 'a' fits no lock
warning 1:1 no links lead from 'a' to 'b'
warning 2:29 the socket at x=0, y=0 can never be a door
grid
BBBBBBBBB
BBWWWBBBB
BBWFWWWBB
BBWWWFWBB
BBBBWWWBB
BBBBBBBBB
BBBBBBBBB
-->
