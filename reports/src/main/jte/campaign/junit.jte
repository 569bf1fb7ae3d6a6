@param JunitXml page
<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="etcslog" tests="${page.tests()}" failures="${page.failures()}" errors="0" skipped="${page.skipped()}" time="${page.time()}">
  <testsuite name="etcslog" tests="${page.tests()}" failures="${page.failures()}" errors="0" skipped="${page.skipped()}" time="${page.time()}">
    @for(var a : page.attempts())
    <testcase classname="${a.result().caseId()}" name="${a.name()}" time="${a.time()}">@if(a.failed())<failure type="${a.type()}" message="${a.reason()}">${a.details()}</failure>@endif@if(a.skipped())<skipped message="${a.type()}: ${a.reason()}">${a.details()}</skipped>@endif
      <system-out>${a.type()}: ${a.reason()} (${a.result().protocol()})</system-out>
    </testcase>
    @endfor
  </testsuite>
</testsuites>
