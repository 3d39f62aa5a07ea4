<grammar>
  <define name="need_blank" help="Refuses at once a start that is a level already. Call it first.">
    <param name="made" type="text" help="values that only a finished level has"/>
    <require test="count('{made}') == 0"
             message="this model cannot build on a finished level; to make a part of it anew, add --region X,Y,WxH"/>
  </define>
</grammar>
