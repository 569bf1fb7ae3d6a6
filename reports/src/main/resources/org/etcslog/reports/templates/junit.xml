<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="etcslog" th:attr="tests=${page.tests},failures=${page.failures},errors=0,skipped=${page.skipped},time=${page.time}">
  <testsuite name="etcslog" th:attr="tests=${page.tests},failures=${page.failures},errors=0,skipped=${page.skipped},time=${page.time}">
    <testcase th:each="a : ${page.attempts}" th:attr="classname=${a.result.caseId},name=${a.name},time=${a.time}"><failure th:if="${a.failed}" th:attr="type=${a.type},message=${a.reason}" th:text="${a.details}"/><skipped th:if="${a.skipped}" th:attr="message=|${a.type}: ${a.reason}|" th:text="${a.details}"/>
      <system-out>[[${a.type}]]: [[${a.reason}]] ([[${a.result.protocol}]])</system-out>
    </testcase>
  </testsuite>
</testsuites>
