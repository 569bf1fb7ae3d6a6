@import org.etcslog.analyzer.TestCase
@import org.etcslog.reports.internal.text.DocumentWords
@param Protocol.Page page
@param DocumentWords words
<!DOCTYPE html>
<%-- Every protocol template must stay well-formed XML, since the PDF is laid out from the same markup.
     A computed checked or hidden would come out without a value, so both cases are spelt out. --%>
!{var summary = page.summary();}
!{var form = page.form();}
!{var analysis = page.analysis();}
!{var radio = page.radio();}
!{var listed = page.events() != null && !page.events().rows().isEmpty();}
<html lang="${words.language().id()}">
<head>
<meta charset="utf-8"/>
@if(page.scripts() != null)
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="${page.scripts().policy()}"/>
<link rel="icon" href="data:,"/>
@endif
<title>${summary.caseId()}: ${summary.verdict().label()} · ${words.get("protocol")}</title>
<style>$unsafe{page.style()}</style>
</head>
<body>
@if(page.paper())
<div class="running-head">${words.get("protocol")} ${summary.attempt()} · <b>${summary.verdict().label()}</b></div>
<div class="running-foot">${words.get("generated")} ${page.version()}. ${words.get("unsigned")}</div>
@else
<nav>
  <a href="#summary" class="tint ${summary.verdict().id()}"><b>${summary.verdict().sign()} ${summary.verdict().label()}</b> ${summary.caseId()}</a>
  @if(page.pictures().overTime() != null)<a href="#charts">${words.get("charts")}</a>@endif
  <a href="#form">${words.get("nav_form")}</a>
  @if(analysis.present())<a href="#analysis">${words.get("cause")}</a>@endif
  @if(!page.pictures().displays().isEmpty())<a href="#dmi">DMI</a>@endif
  @if(radio != null)<a href="#radio">${words.get("radio")}</a>@endif
  @if(listed)<a href="#events">${words.get("events")}</a>@endif
  <a href="#provenance">${words.get("provenance")}</a>
  <a href="index.html" class="away">${words.get("campaign")}</a>
</nav>
@endif
<main>
@if(!page.paper())<p id="draft" class="box open" hidden="hidden">${words.get("draft")}</p>@endif
@template.protocol.summary(summary, analysis, words)
@if(!page.paper())@template.protocol.charts(page.pictures(), page.paper(), words)@endif
<section id="form">
  @if(form.kind() == TestCase.Form.PLK)
  @template.protocol.plk(page, words)
  @elseif(form.kind() == TestCase.Form.DB_ESC)
  @template.protocol.dbEsc(page, words)
  @else
  @template.protocol.dbBtsf(page, words)
  @endif
  <table class="signatures"><tr><td><div>${words.get("sign_tester")}</div></td><td><div>${words.get("sign_reviewer")}</div></td></tr></table>
</section>
<div class="appendix">
@if(page.paper())@template.protocol.charts(page.pictures(), page.paper(), words)@endif
@template.protocol.findings(analysis, words)
@if(page.paper())@template.protocol.provenance(page, words)@endif
@if(page.annex())
<div class="${page.paper() ? "appendix" : null}">
@if(page.paper())<h1>${words.get("annex")}</h1>@endif
@template.protocol.displays(page.pictures(), words)
@template.protocol.radio(analysis, radio, words)
@if(page.paper())@template.protocol.citations(form, words)@endif
@if(listed)@template.protocol.events(page.events(), words)@endif
</div>
@endif
@if(!page.paper())@template.protocol.provenance(page, words)@endif
</div>
@if(!page.paper())
<footer>${words.get("generated")} ${page.version()}. ${words.get("unsigned")}</footer>
@endif
</main>
@if(page.scripts() != null)
<aside id="sheet" hidden="hidden"><p role="status"><b id="sheet-state"></b> <span>${words.get("sheet_hint")}</span></p><button id="save-sheet" type="button">${words.get("save_sheet")}</button></aside>
<script id="data" type="application/json">$unsafe{page.scripts().data()}</script>
<script>$unsafe{page.scripts().code()}</script>
@endif
</body>
</html>
