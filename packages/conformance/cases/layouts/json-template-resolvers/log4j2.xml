<?xml version="1.0" encoding="UTF-8"?>
<Configuration name="shop">
  <Properties>
    <Property name="app">orders</Property>
  </Properties>
  <Appenders>
    <File name="time" fileName="time.log">
      <JsonTemplateLayout  eventTemplate='{"a":{"$resolver":"timestamp","epoch":{"unit":"secs"}},"b":{"$resolver":"timestamp","epoch":{"unit":"secs","rounded":true}},"c":{"$resolver":"timestamp","epoch":{"unit":"secs.nanos"}},"d":{"$resolver":"timestamp","epoch":{"unit":"millis"}},"e":{"$resolver":"timestamp","epoch":{"unit":"millis","rounded":true}},"f":{"$resolver":"timestamp","epoch":{"unit":"millis.nanos"}},"g":{"$resolver":"timestamp","epoch":{"unit":"nanos"}},"h":{"$resolver":"timestamp","pattern":{"format":"EEEE d MMMM \"yy\" XXX","timeZone":"Asia/Kolkata","locale":"de_DE"}},"i":{"$resolver":"timestamp"}}'></JsonTemplateLayout>
    </File>
    <File name="literals" fileName="literals.log">
      <JsonTemplateLayout  eventTemplate='{"b":1,"2":1.50,"1":12345678901234567890,"e":1e3,"f":-1.2E-9,"g":0.00001,"z":-0,"n":null,"o":{},"a":[],"l":[null,{},[],true,"\u00e9",{"$resolver":"marker","field":"name"},{"k":{"$resolver":"ndc"}}],"deep":{"x":{"y":null}},"p":"$${app}","u":"$${ctx:user}","__proto__":false}'></JsonTemplateLayout>
    </File>
    <File name="maps" fileName="maps.log">
      <JsonTemplateLayout  eventTemplate='{"first":{"$resolver":"mdc","flatten":{"prefix":"_"},"pattern":"(u|i)(.*)","replacement":"$2.$1"},"none":{"$resolver":"mdc","pattern":"nothing"},"nest":{"f":{"$resolver":"mdc","flatten":true,"pattern":"nothing"}},"key":{"$resolver":"mdc","key":"user","stringified":true},"map":{"$resolver":"map"},"flat":{"$resolver":"map","flatten":true},"one":{"$resolver":"map","key":"a"},"l":[{"$resolver":"mdc","key":"no","stringified":true},{"$resolver":"mdc"},{"$resolver":"map","key":"no"}],"ndc":{"$resolver":"ndc","pattern":"in.*"},"ndc2":{"$resolver":"ndc","pattern":"no"}}'></JsonTemplateLayout>
    </File>
    <File name="message" fileName="message.log">
      <JsonTemplateLayout  eventTemplate='{"m":{"$resolver":"message"},"f":{"$resolver":"message","fallbackKey":"text"},"p":{"$resolver":"messageParameter"},"p1":{"$resolver":"messageParameter","index":1,"stringified":true},"marker":{"$resolver":"marker","field":"parents"},"main":{"$resolver":"main","index":0},"pat":{"$resolver":"pattern","pattern":"%-5p %m"},"fq":{"$resolver":"logger","field":"fqcn"},"sev":{"$resolver":"level","field":"severity","severity":{"field":"keyword"}}}'></JsonTemplateLayout>
    </File>
    <File name="misc" fileName="misc.log">
      <JsonTemplateLayout  eventTemplate='{"n":{"$resolver":"counter"},"s":{"$resolver":"counter","start":-2,"stringified":true},"up":{"$resolver":"caseConverter","case":"upper","locale":"tr","input":{"$resolver":"logger","field":"name"}},"low":{"$resolver":"caseConverter","case":"lower","input":{"$resolver":"mdc","key":"app.role"}},"pass":{"$resolver":"caseConverter","case":"lower","input":1,"errorHandlingStrategy":"pass"},"rep":{"$resolver":"caseConverter","case":"lower","input":{"$resolver":"thread","field":"id"},"replacement":"?"},"nul":{"$resolver":"caseConverter","case":"lower","input":true}}'></JsonTemplateLayout>
    </File>
    <File name="errors" fileName="errors.log">
      <JsonTemplateLayout  eventTemplate='{"root":{"$resolver":"exceptionRootCause","field":"message"},"rootTrace":{"$resolver":"exceptionRootCause","field":"stackTrace","stackTrace":{"stringified":true}},"frames":{"$resolver":"exception","field":"stackTrace"},"cut":{"$resolver":"exception","field":"stackTrace","stackTrace":{"stringified":{"truncation":{"suffix":"[cut]","pointMatcherStrings":["out","midd"]}}}},"re":{"$resolver":"exception","field":"stackTrace","stackTrace":{"stringified":{"truncation":{"pointMatcherRegexes":["o.t"]}}}}}'></JsonTemplateLayout>
    </File>
    <File name="scalar" fileName="scalar.log">
      <JsonTemplateLayout  eventTemplate='{"$resolver":"message"}'></JsonTemplateLayout>
    </File>
  </Appenders>
  <Loggers>
    <Root level="all">
      <AppenderRef ref="time"/>
      <AppenderRef ref="literals"/>
      <AppenderRef ref="maps"/>
      <AppenderRef ref="message"/>
      <AppenderRef ref="misc"/>
      <AppenderRef ref="errors"/>
      <AppenderRef ref="scalar"/>
    </Root>
  </Loggers>
</Configuration>
