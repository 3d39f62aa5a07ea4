<sequence values='BW'>
  <call name='p0' n='width'/>
  <define name='p0'><param name='n'/><call name='p1' n='{n}{n}'/></define>
  <define name='p1'><param name='n'/><call name='p2' n='{n}{n}'/></define>
  <define name='p2'><param name='n'/><call name='p3' n='{n}{n}'/></define>
  <define name='p3'><param name='n'/><call name='p4' n='{n}{n}'/></define>
  <define name='p4'><param name='n'/><call name='p5' n='{n}{n}'/></define>
  <define name='p5'><param name='n'/><call name='p6' n='{n}{n}'/></define>
  <define name='p6'><param name='n'/><call name='p7' n='{n}{n}'/></define>
  <define name='p7'><param name='n'/><call name='p8' n='{n}{n}'/></define>
  <define name='p8'><param name='n'/><call name='p9' n='{n}{n}'/></define>
  <define name='p9'><param name='n'/><call name='p10' n='{n}{n}'/></define>
  <define name='p10'><param name='n'/><call name='p11' n='{n}{n}'/></define>
  <define name='p11'><param name='n'/><call name='p12' n='{n}{n}'/></define>
  <define name='p12'><param name='n'/><call name='p13' n='{n}{n}'/></define>
  <define name='p13'><param name='n'/><call name='p14' n='{n}{n}'/></define>
  <define name='p14'><param name='n'/><call name='p15' n='{n}{n}'/></define>
  <define name='p15'><param name='n'/><call name='p16' n='{n}{n}'/></define>
  <define name='p16'><param name='n'/><call name='p17' n='{n}{n}'/></define>
  <define name='p17'><param name='n'/><call name='p18' n='{n}{n}'/></define>
  <define name='p18'><param name='n'/><call name='p19' n='{n}{n}'/></define>
  <define name='p19'><param name='n'/><call name='p20' n='{n}{n}'/></define>
  <define name='p20'><param name='n'/><call name='p21' n='{n}{n}'/></define>
  <define name='p21'><param name='n'/><call name='p22' n='{n}{n}'/></define>
  <define name='p22'><param name='n'/><call name='p23' n='{n}{n}'/></define>
  <define name='p23'><param name='n'/><call name='p24' n='{n}{n}'/></define>
  <define name='p24'><param name='n'/><call name='p25' n='{n}{n}'/></define>
  <define name='p25'><param name='n'/><call name='p26' n='{n}{n}'/></define>
  <define name='p26'><param name='n'/><call name='p27' n='{n}{n}'/></define>
  <define name='p27'><param name='n'/><call name='p28' n='{n}{n}'/></define>
  <define name='p28'><param name='n'/><call name='p29' n='{n}{n}'/></define>
  <define name='p29'><param name='n'/><call name='p30' n='{n}{n}'/></define>
  <define name='p30'><param name='n'/><call name='p31' n='{n}{n}'/></define>
  <define name='p31'><param name='n'/><call name='p32' n='{n}{n}'/></define>
  <define name='p32'><param name='n'/><call name='p33' n='{n}{n}'/></define>
  <define name='p33'><param name='n'/><call name='p34' n='{n}{n}'/></define>
  <define name='p34'><param name='n'/><call name='p35' n='{n}{n}'/></define>
  <define name='p35'><param name='n'/><call name='p36' n='{n}{n}'/></define>
  <define name='p36'><param name='n'/><call name='p37' n='{n}{n}'/></define>
  <define name='p37'><param name='n'/><call name='p38' n='{n}{n}'/></define>
  <define name='p38'><param name='n'/><call name='p39' n='{n}{n}'/></define>
  <define name='p39'><param name='n'/><call name='p40' n='{n}{n}'/></define>
  <define name='p40'><param name='n'/></define>
</sequence>
