<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="etcslog" th:attr="tests=${page.tests},failures=${page.failures},errors=0,skipped=${page.skipped},time=${page.time}">
  <testsuite name="etcslog" th:attr="tests=${page.tests},failures=${page.failures},errors=0,skipped=${page.skipped},time=${page.time}">
    <testcase th:each="a : ${page.attempts}" th:attr="classname=${a.entry.caseId},name=${a.entry.stem},time=${a.time}"><failure th:if="${a.failed}" th:attr="type=${a.type},message=${a.entry.reason}" th:text="${a.details}"/><skipped th:if="${a.skipped}" th:attr="message=|${a.type}: ${a.entry.reason}|" th:text="${a.details}"/>
      <system-out>[[${a.type}]]: [[${a.entry.reason}]] ([[${a.entry.stem}]].html)</system-out>
    </testcase>
  </testsuite>
</testsuites>
